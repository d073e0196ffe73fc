(* run: cp "$SPEC" my-file.v && cocogen generate my-file.v -o out *)
