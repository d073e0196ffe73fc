# run: printf '    body: >\n' >> "$SPEC"; yes '      1 +' | head -n 6000 >> "$SPEC"
# run: cocogen generate "$SPEC" -o out
module: Example
definitions:
  - name: sum
    type: nat
