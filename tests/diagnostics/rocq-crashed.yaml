# run: cocogen verify "$SPEC" -o out --quiet --rocq false
module: Notes
