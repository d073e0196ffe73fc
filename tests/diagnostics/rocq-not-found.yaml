# run: PATH= cocogen verify "$SPEC" -o out
module: Notes
