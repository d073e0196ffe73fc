(** * The checks of a spec *)

Ltac computes :=
  vm_compute;
  lazymatch goal with
  | |- ?actual = ?expected =>
      first [reflexivity | fail 1 "this check computes" actual "but expects" expected]
  | |- _ => repeat split; reflexivity
  end.
