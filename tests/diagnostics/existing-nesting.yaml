module: Roses
preamble: "CoInductive rose := node { label : nat; children : list rose }."
types:
  - name: rose
    existing: true
    constructors:
      - node: [label: nat, children: list rose]
