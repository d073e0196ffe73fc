module: Example
imports: [streams.yaml]
definitions:
  - name: same
    args: [input: stream nat]
    type: stream nat
    demand: [inptu: level]
    body: input
