# ExtLib's monad classes and notations, on a type of the user's.
module: ExtLibMonad
requires: [ExtLib.Structures.Monad, ExtLib.Structures.Functor]
preamble: |
  Import MonadNotation. Local Open Scope monad_scope.
  CoInductive partial (A : Type) := now (a : A) | later (p : partial A).
  Arguments now {A}. Arguments later {A}.
  #[export] Instance partial_monad : Monad partial :=
    {| ret _ a := now a;
       bind A B p f := (cofix go p := match p with now a => f a | later q => later (go q) end) p |}.
  Fixpoint run {A} (fuel : nat) (p : partial A) : option A :=
    match fuel, p with _, now a => Some a | S n, later q => run n q | _, _ => None end.
definitions:
  - name: ninety_one
    args: [n: nat]
    type: partial nat
    body: |
      if Nat.ltb 100 n then ret (n - 10)
      else later (m <- ninety_one (n + 11) ;; ninety_one m)
  - {name: doubled, type: partial nat, body: later (fmap S (liftM S doubled))}
checks:
  - run 20 (ninety_one 99) = Some 91
