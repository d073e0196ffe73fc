module: Effects
types:
  - name: effect
    inductive: true
    params: [X]
    constructors:
      - Perform: [answer: Type, resume: answer -> X]
