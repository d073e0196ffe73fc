# run: ulimit -f 20
# run: cocogen verify "$SPEC" -o out --quiet --rocq-arg=-noglob
module: Notes
preamble: Definition large := Eval compute in 4000 + 4000.
