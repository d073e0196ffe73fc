# run: echo '{module: Other, imports: [import-cycle.yaml]}' > other.yaml
# run: cocogen generate "$SPEC" -o out
module: Example
imports: [other.yaml]
