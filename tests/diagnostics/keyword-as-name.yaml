module: Example
imports: [streams.yaml]
definitions:
  - name: fix
    args: [end: nat]
    type: stream nat
    body: from 0
