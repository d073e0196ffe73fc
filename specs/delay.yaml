module: ReadyDelay
doc: The delay monad, of computations that may run for ever.
types:
  - name: delay
    params: [A]
    constructors:
      - now: [result: A]
      - later: [next: delay A]
definitions:
  - name: run_for
    doc: The result, if it comes after at most n steps.
    params: [A]
    args: [n: nat, d: delay A]
    type: option A
    struct: n
    body: |
      match d with
      | now a => Some a
      | later e => match n with O => None | S k => run_for k e end
      end
  - name: never
    params: [A]
    type: delay A
    body: later never
  - name: dbind
    params: [A, B]
    args: [d: delay A, k: A -> delay B]
    type: delay B
    body: |
      match d with
      | now a => k a
      | later e => later (dbind e k)
      end
  - name: dmap
    params: [A, B]
    args: [f: A -> B, d: delay A]
    type: delay B
    body: dbind d (fun a => now (f a))
  - name: race
    doc: The result that comes first; on a tie, that of d.
    params: [A]
    args: [d: delay A, e: delay A]
    type: delay A
    body: |
      match d, e with
      | now a, _ => now a
      | later _, now a => now a
      | later x, later y => later (race x y)
      end
  - name: loop
    doc: Repeats body from the state s, until it gives inr.
    params: [State, A]
    args: [body: State -> delay (State + A), s: State]
    type: delay A
    body: |
      dbind (body s) (fun r => match r with inl t => later (loop body t) | inr a => now a end)
checks:
  - run_for 5 (@never nat) = None
  - run_for 2 (race never (dmap S (later (now 1)))) = Some 2
  - run_for 3 (loop (fun n => now (match n with O => inr true | S k => inl k end)) 3) = Some true
