# run: cocogen generate "$SPEC" -o out --depfile out/../out/Notes.v
module: Notes
