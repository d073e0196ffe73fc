# run: cocogen generate "$SPEC" -o out --sael
module: Notes
