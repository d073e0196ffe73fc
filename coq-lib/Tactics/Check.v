(** * The checks of a spec *)

Ltac computes :=
  vm_compute;
  lazymatch goal with
  | |- ?actual = ?expected =>
      first [reflexivity | fail 1 "this check computes" actual "but expects" expected]
  | |- _ => repeat split; reflexivity
  end.

(** For a check that may reach [until] with no [bound]. If it does, reduction is stuck, and Rocq
    would take minutes to read back all that waits for it. *)
Ltac computes_without_search :=
  first [ timeout 5 (vm_compute; repeat split; reflexivity)
        | fail 1 "this check is false, or it does not compute because it reaches `until` with no"
                 "`bound`; give a `bound`, or extract the term and run it" ].
