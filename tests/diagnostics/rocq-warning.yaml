# run: cocogen verify "$SPEC" -o out --quiet
module: Notes
preamble: |
  #[deprecated(since="1", note="Use 1.")] Notation one := 1.
  Definition two := S one.
