module: Perfect
preamble: "CoInductive perfect (A : Type) := level { row : A; deeper : perfect (A * A) }."
types:
  - name: perfect
    existing: true
    params: [A]
    constructors:
      - level: [row: A, deeper: perfect (A * A)]
