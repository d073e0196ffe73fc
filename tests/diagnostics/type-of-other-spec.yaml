# run: cocogen verify streams.yaml -o out -q > /dev/null
# run: cocogen generate "$SPEC" -o out
module: Ones
requires: [Gen.StreamBase]
definitions:
  - {name: ones, type: stream nat, body: scons 1 ones}
