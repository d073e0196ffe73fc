# run: cocogen generate "$SPEC" -o out --style paper
module: Copy
imports: [streams.yaml]
definitions:
  - name: copy
    args: [x: stream nat]
    type: stream nat
    body: match x with scons a rest => scons a (copy rest) end
