# run: cocogen generate "$SPEC" -o out --check
module: Notes
