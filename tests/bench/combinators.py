"""Rocq files in the paper's style, for the benchmark of `coauto`."""


def recurrence(size: int) -> str:
    """The stream in which each element is the sum of the `size` before."""
    form = "cid"
    for _ in range(size - 1):
        form = f"add ∘ (cid ⊗ ({form} ∘ tail))"
    for _ in range(size):
        form = f"push ∘ (cconst 1 ⊗ ({form}))"
    return f"""Require Import CHP.Coco.
Definition nats := sttC (fun _ : unit => prodS (constS nat) (slot tt)) tt.
Section Streams.
  Context (push : constC nat × nats --> nats) (pushes : productive (uniform_Z 1) push).
  Context (tail : nats --> nats) (drops : productive (uniform_Z (-1)) tail).
  Context (add : nats × nats --> nats) (adds : productive (uniform_Z 0) add).
  Definition form : nats --> nats := {form}.
  (* The first run also loads the checker, which would flatter the ratio. *)
  Lemma first_run : productive (uniform_Z 0) (push ∘ (cconst 1 ⊗ tail ∘ push ∘ (cconst 1 ⊗ cid))).
  Proof. coauto. Qed.
  Goal productive (uniform_Z 1) form. coauto. Qed.
End Streams.
"""
