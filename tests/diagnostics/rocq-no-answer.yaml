# run: printf "#!/bin/sh\necho Out of memory; exit 2\n" > compiler && chmod +x compiler
# run: cocogen generate "$SPEC" -o out --rocq ./compiler
module: Ones
requires: [Coq.Lists.Streams]
definitions:
  - {name: ones, type: Stream nat, body: Cons 1 ones}
