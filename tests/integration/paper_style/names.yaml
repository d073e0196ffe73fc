module: Names
doc: The user's names and notations are those of the paper's style too.
imports: [../../../examples/basic/streams.yaml]
preamble: |
  Definition cconst := 7.
  Definition streamC := 8.
  Notation "a ⊗ b" := (a * b) (at level 30).
  Definition cid := 2 ⊗ 3.
definitions:
  - name: slowC
    type: nat
    body: streamC
  - name: slow
    args: [uniform: nat, r: stream nat]
    type: stream nat
    body: scons (shead r + uniform + cconst) (slow uniform (stail r))
  - name: cfixpoint
    type: stream nat
    body: scons 0 cfixpoint
  - name: productive
    type: stream nat
    body: scons (cid + slowC) (slow 1 productive)
checks:
  - take 2 productive = [14; 22]
