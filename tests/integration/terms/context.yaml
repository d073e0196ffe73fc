module: Shared
doc: A context, closed as a section is.
imports: [../../diagnostics/support/streams.yaml]
context: [A, step: A -> A, start: A]
definitions:
  - name: orbit
    type: stream A
    body: scons start (smap step orbit)
  - name: twice
    args: [start: nat]
    type: stream (nat * A)
    body: zip pair (from start) (smap step orbit)
checks:
  - take 3 (orbit S 4) = [4; 5; 6]
  - take 2 (twice negb true 7) = [(7, false); (8, true)]
