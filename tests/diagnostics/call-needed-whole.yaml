module: Example
imports: [streams.yaml]
definitions:
  - name: feed
    args: [f: stream nat -> stream nat]
    type: stream nat
    body: scons 0 (f (feed f))
