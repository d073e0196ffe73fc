# run: sed 1d "$SPEC" > spec.json && cocogen generate spec.json -o out
{"module": "Notes", "doc": "P \/ Q"}
