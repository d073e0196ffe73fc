(** * Productivities that depend on an argument: [adds], [roundrobin], [nkth] and [distribute] *)
Local Set Warnings "-deprecated-from-Coq,-notation-for-abbreviation".
From Coq Require Import PeanoNat.
Require Import CHP.Coco Examples.library.Streams.

Section Rates.
  Context {T : Type}.
  Local Notation streams := (expC nat (streamC T)).

  Fixpoint adds (m : nat) (l : <[expC nat (constC T)]>) : streamC T --> streamC T :=
    match m with
    | 0 => cid
    | S k => adds k l ∘ scons ∘ (cconst (l k) ⊗ cid)
    end.

  Lemma adds_productive m l : productive (uniform_Z (Z.of_nat m)) (adds m l).
  Proof. induction m as [|m IH]; cbn [adds]; coauto. Qed.
  Local Hint Resolve adds_productive : coauto.

  Context (m : nat) (positive : 0 < m).

  Local Instance roundrobin_seed : Seed (expC <[streams]> (streamC T)) := fun xs => xs 0.

  Definition roundrobinF : (streams --> streamC T) -> streams --> streamC T :=
    sfindep (cuncurry (adds m)) ∘²
      (sfindep (fmap (expF nat) shead) ⊗² (sfself ∘² sfindep (fmap (expF nat) stail))).

  Program Definition roundrobin : streams --> streamC T :=
    cfixpoint2 (uniform (fun n => Some ((n + m - 1) / m))) roundrobinF _.
  Next Obligation. coauto. Qed.

  Local Instance nkth_seed : Seed (expC <[streamC T]> (streamC T)) := fun x => x.

  Definition nkthF : (streamC T --> streamC T) -> streamC T --> streamC T :=
    sfindep scons ∘² (sfindep shead ⊗² (sfself ∘² sfindep (citer m stail))).

  Program Definition nkth : streamC T --> streamC T :=
    cfixpoint2 (uniform (fun n => Some (n * m))) nkthF _.
  Next Obligation. coauto. Qed.

  Definition distribute : streamC T --> streams :=
    ceswap (fun i => cif (i <? m) (nkth ∘ citer i stail) nkth).

  Lemma distribute_productive : productive (uniform (fun n => Some (m * n + m - 1))) distribute.
  Proof. coauto. Qed.
End Rates.

(** [foo = l ++ f foo], for any [f] that reads fewer elements ahead than [l] has. *)
Section Foo.
  Context {T : Type} {start : Seed (streamC T)} (l : list T) (f : streamC T --> streamC T).
  Context (n : nat) (ahead : productive (uniform_Z (- Z.of_nat n)) f) (longer : n < length l).

  Fixpoint prepend (front : list T) : streamC T --> streamC T :=
    match front with nil => cid | cons a rest => scons ∘ (cconst a ⊗ prepend rest) end.

  Lemma prepend_productive front : productive (uniform_Z (Z.of_nat (length front))) (prepend front).
  Proof. induction front as [|a rest IH]; cbn [prepend length]; coauto. Qed.
  Local Hint Resolve prepend_productive : coauto.

  Program Definition foo : stream T := cfixpoint (prepend l ∘ f) _.
  Next Obligation. coauto. Qed.
End Foo.
