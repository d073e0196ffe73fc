(* run: cocogen generate "$SPEC" -o . *)
