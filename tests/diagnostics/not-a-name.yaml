module: ../Outside
requires: [List. Axiom oops]
