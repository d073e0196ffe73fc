# Uses every key once. It is read, and never typed or verified.
module: EveryKey
format: 1
doc: Größe & <more>
imports: [stream, other.xml]
requires: [Coq.Lists.List]
preamble: |
  Definition small n :=
    n <? 3.
postamble: Check small.
context: [K, key: K]
functors:
  - {name: stream, instance: My.stream_spf, map: smap}
types:
  - name: covector
    doc: Indexed.
    params: [A, E: Type -> Type]
    indices: [n: nat]
    inductive: true
    constructors:
      - vcons:
          fields: [implicit h: nat, rest: covector A E h]
          builds: covector A E (S h)
  - name: trace
    existing: true
    equality: sim
    equality_lemma: sim_bisim
    extensionality: sim_eq
    constructors:
      - stop: []
      - emit: [event: nat, later: trace]
definitions:
  - name: partial
    doc: With a domain.
    params: [A]
    args: [f: stream A -> stream A, x: stream A, n: nat]
    type: stream A
    body: |
      match n with
      | O => f x
      | S _ => x
      end
    demand: [x: level + 1]
    demand_lemma: partial_agrees
    assume: [f: level + n]
    hypotheses: [positive: 0 < n]
    domain: n <> 5
    until: steps =? n
    bound: S n
    seed: x
    lemmas: Check 0.
    proof: lia.
  - {name: falling, args: [n: nat], type: trace, body: stop, measure: n}
  - {name: count, args: [n: nat], type: nat, body: n, struct: n, existing: true, equation: count_eq}
checks:
  - small 1 && small 2 = true
