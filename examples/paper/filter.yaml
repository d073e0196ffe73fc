module: Filter
doc: A partial definition. It has its equation, and is unique, where infinitely many elements pass.
imports: [../basic/streams.yaml]
requires: [Coq.micromega.Lia]
definitions:
  - name: element
    params: [A]
    args: [n: nat, x: stream A]
    type: A
    struct: n
    body: |
      match n with
      | O => shead x
      | S k => element k (stail x)
      end
  - name: sfilter
    doc: Runs once extracted. Inside Rocq, the wait for the next element does not compute.
    params: [A]
    args: [p: A -> bool, x: stream A]
    type: stream A
    domain: forall start, exists n, start <= n /\ p (element n x) = true
    until: p (element steps x)
    body: if p (shead x) then scons (shead x) (sfilter p (stail x)) else sfilter p (stail x)
    proof: |
      (* The tail is in the domain, at each of the two calls. *)
      1, 2: intros start; destruct (in_domain (S start)) as [[|n] [late passes]];
        [lia | exists n; split; [lia | exact passes]].
      (* The wait ends. *)
      destruct (in_domain 0) as [n [_ passes]]. exists n. exact passes.
  - name: filter_within
    doc: With a bound on the gaps, it also computes inside Rocq.
    params: [A]
    args: [gap: nat, p: A -> bool, x: stream A]
    type: stream A
    domain: forall start, exists n, start <= n <= start + gap /\ p (element n x) = true
    until: p (element steps x)
    bound: gap
    body: |
      if p (shead x) then scons (shead x) (filter_within gap p (stail x))
      else filter_within gap p (stail x)
    proof: |
      1, 2: intros start; destruct (in_domain (S start)) as [[|n] [near passes]];
        [lia | exists n; split; [lia | exact passes]].
      destruct (in_domain 0) as [n [near passes]]. exists n. split; [lia | exact passes].
checks:
  - take 5 (filter_within 2 (fun n => n mod 3 =? 0) (from 1)) = [3; 6; 9; 12; 15]
