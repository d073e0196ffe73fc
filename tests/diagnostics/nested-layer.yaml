module: Choices
types:
  - name: choice
    inductive: true
    params: [X]
    constructors:
      - Chosen: [next: X]
      - Among: [options: list (choice X)]
