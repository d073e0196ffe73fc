module: Example
imports: [streams.yaml]
definitions:
  - name: ping
    type: stream nat
    body: smap S pong
  - name: pong
    type: stream nat
    body: smap S ping
