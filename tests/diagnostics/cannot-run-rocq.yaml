# run: echo "not a program" > broken && chmod +x broken
# run: cocogen verify "$SPEC" -o out --quiet --rocq ./broken
module: Notes
