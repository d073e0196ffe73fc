module: Example
imports: [streams.yaml]
definitions:
  - name: ahead
    type: stream nat
    body: scons (shead (stail ahead)) (stail ahead)
