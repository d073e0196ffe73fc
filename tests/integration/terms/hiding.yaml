module: Hiding
doc: An imported spec's `map` is not hidden by a library that is required later.
imports: [support/own_map.yaml]
requires: [Coq.Lists.List]
definitions:
  - name: naturals
    type: stream nat
    body: scons 0 (map S naturals)
checks:
  - List.map S (take 3 naturals) = [1; 2; 3]
