module: Example
imports: [streams.yaml]
definitions:
  - name: search
    params: [A]
    args: [n: nat, s: nat -> option A]
    type: stream A
    body: |
      match s n with
      | Some a => scons a (smap (fun b => b) (search (S n) s))
      | None => search (S n) s
      end
    domain: forall m, exists k, s (m + k) <> None
    until: match s (n + steps) with Some _ => true | None => false end
