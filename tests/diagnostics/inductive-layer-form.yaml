module: Processors
types:
  - name: step
    inductive: true
    constructors:
      - Put: [output: nat, next: processor]
      - Get: [resume: nat -> step]
  - name: processor
    constructors:
      - process: [first_step: step]
