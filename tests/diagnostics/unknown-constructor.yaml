module: Example
imports: [streams.yaml]
definitions:
  - name: f
    args: [x: stream nat]
    type: stream nat
    body: |
      match x with scon a t => scons a (f t) end
