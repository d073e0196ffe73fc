(* A comment with one " in it. *)
Check 1.
