module: Askers
types:
  - name: question
    inductive: true
    params: [X]
    constructors:
      - Ask: [judge: X -> bool]
