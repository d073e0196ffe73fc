# run: cocogen verify "$SPEC" -o out --quiet
module: Notes
imports: [streams.yaml]
definitions:
  - name: sums
    type: stream nat
    body: scons 1 (zip Nat.addd sums sums)
