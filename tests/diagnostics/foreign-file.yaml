# run: mkdir out && echo 'my notes' > out/Notes.v
# run: cocogen generate "$SPEC" -o out
module: Notes
