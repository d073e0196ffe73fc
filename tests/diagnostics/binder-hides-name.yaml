module: Example
imports: [streams.yaml]
definitions:
  - name: first
    args: [stream: stream nat]
    type: nat
    body: shead stream
  - {name: same, args: [same: nat], type: nat, body: same}
