From Coq Require Import Streams Program.
Program CoFixpoint nats : Stream nat := Cons 0 (map S nats).
