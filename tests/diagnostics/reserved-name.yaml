module: Example
imports: [streams.yaml]
definitions:
  - name: fib'step
    type: stream nat
    body: from 0
