From Coq Require Import Streams.
Definition nats : Stream nat := tl (cofix s := Cons 0 (map S s)).
