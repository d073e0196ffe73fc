module: While
doc: |
  The meaning of a while language, with no silent step and no measure. A loop reads its variable
  before it goes round, and every other call is on a part of the command.
imports: [events.yaml]
preamble: |
  Variant memory : Type -> Type :=
  | Load (x : nat) : memory nat
  | Store (x value : nat) : memory unit.

  Inductive command :=
  | Skip
  | Decrement (x : nat)
  | Sequence (first second : command)
  | Loop (x : nat) (body : command).

  (* The values that a program stores in its first steps, in a memory of one cell. *)
  Fixpoint stored {A} (steps cell : nat) (p : program memory A) : list nat :=
    match steps, p with
    | S n, Ask e k =>
        match e in memory X return (X -> _) -> _ with
        | Load _ => fun k => stored n cell (k cell)
        | Store _ value => fun k => value :: stored n value (k tt)
        end k
    | _, _ => []
    end.
definitions:
  - name: run
    args: [c: command]
    type: program memory unit
    body: |
      match c with
      | Skip => Ret tt
      | Decrement x => bind (trigger (Load x)) (fun v => trigger (Store x (v - 1)))
      | Sequence a b => bind (run a) (fun _ => run b)
      | Loop x body =>
          bind (trigger (Load x)) (fun v =>
            match v with
            | O => Ret tt
            | S _ => bind (run body) (fun _ => run c)
            end)
      end
checks:
  - stored 20 3 (run (Loop 0 (Sequence Skip (Decrement 0)))) = [2; 1; 0]
