# One type has an index, and the other a param that changes.
module: FoundIndexed
preamble: |
  CoInductive light : bool -> Type := on (l : light false) : light true | off (l : light true) : light false.
  CoInductive above (n : nat) : Set := step { over : above (S n) }.
definitions:
  - {name: blink, type: light true, body: on (off blink)}
  - {name: climb, args: [n: nat], type: above n, body: step n (climb (S n))}
