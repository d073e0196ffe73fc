# run: printf "#!/bin/sh\n" > compiler && chmod +x compiler
# run: cocogen generate "$SPEC" -o out --rocq ./compiler
module: Ones
requires: [Coq.Lists.Streams]
definitions:
  - {name: ones, type: Stream nat, body: Cons 1 ones}
