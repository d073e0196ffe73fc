From Gen Require Import Sequences.
From Coq Require Extraction ExtrOcamlBasic.

Definition the_fib := fib.
Definition the_hamming := hamming.
Definition the_thue_morse := thue_morse.
Definition head_of {A} (s : stream A) := shead s.
Definition tail_of {A} (s : stream A) := stail s.
Definition plus := N.add.
Definition times := N.mul.
Definition order := N.compare.

Extraction "extracted.ml" the_fib the_hamming the_thue_morse head_of tail_of plus times order.

From Coq Require ExtrHaskellBasic.
Extraction Language Haskell.
Extraction "Extracted.hs" the_fib the_hamming head_of tail_of plus times order.
