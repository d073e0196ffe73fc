(* run: for _ in $(seq 201); do echo "Section S."; done >> "$SPEC" *)
(* run: cocogen generate "$SPEC" -o out *)
