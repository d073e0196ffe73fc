module: Refined
doc: Definitions that the plain count refuses, and a closer look accepts.
imports: [stream, delay, colist]
requires: [Coq.Arith.PeanoNat]
preamble: |
  Inductive cmd := nop | both (a b : cmd) | again (c : cmd) | block (cs : list cmd).
  Inductive tree := leaf | branch (f : forest) with forest := none | more (t : tree) (f : forest).
definitions:
  - {name: pause, args: [b: bool], type: delay nat, body: if b then later (now 1) else later (later (now 2))}
  - {name: after_either, args: [b: bool], type: delay nat, body: dbind (pause b) (fun _ => after_either (negb b))}
  - {name: wait, args: [n: nat], type: delay nat, body: if n =? 0 then later (now 0) else later (wait (n - 1))}
  - {name: after_wait, args: [n: nat], type: delay nat, body: dbind (wait n) (fun _ => after_wait (S n))}
  - {name: after_binds, type: delay nat, body: dbind (dmap S (dbind (now 1) wait)) (fun _ => after_binds)}
  - {name: cycle, type: colist nat, body: coappend (cocons 1 (cocons 2 conil)) cycle}
  - {name: pass, params: [P, Q], args: [x: P, f: P -> Q], type: Q, body: f x}
  - {name: count, args: [n: nat], type: Stream nat, body: pass (count (S n)) (fun s => Cons n s)}
  - {name: late, args: [a: nat], type: Stream nat, body: Cons 7 (from a)}
  - {name: early, type: Stream nat, body: late (hd early)}
  - {name: element, type: Stream nat, body: Cons 0 (hd (constant element))}
  - name: applied
    args: [b: bool]
    type: Stream nat
    body: (if b then fun t => Cons 1 t else fun t => Cons 2 t) (applied (negb b))
  - name: exec
    args: [c: cmd]
    type: delay unit
    body: |
      match c with
      | nop => now tt
      | both a b => dbind (exec a) (fun _ => exec b)
      | again b => dbind (exec b) (fun _ => later (exec c))
      | block cs => exec_all cs
      end
  - name: exec_all
    args: [cs: list cmd]
    type: delay unit
    body: "match cs with [] => now tt | c :: rest => dbind (exec c) (fun _ => exec_all rest) end"
  - name: walk
    args: [t: tree]
    type: delay unit
    body: match t with leaf => later (walk t) | branch f => visit f end
  - {name: visit, args: [f: forest], type: delay unit, body: walk_all f}
  - name: walk_all
    args: [f: forest]
    type: delay unit
    body: match f with none => now tt | more t g => dbind (walk t) (fun _ => visit g) end
  - name: down
    args: [n: nat, m: nat]
    type: Stream nat
    body: match m with O => Cons n (down (S n) n) | S k => down n k end
  - name: spin
    args: [step: delay unit]
    type: delay nat
    hypotheses: [slow: step <> now tt]
    body: dbind step (fun _ => spin step)
  - name: repeat_op
    args: [n: nat, g: Stream nat -> Stream nat, s: Stream nat]
    type: Stream nat
    struct: n
    body: match n with O => s | S k => g (repeat_op k g s) end
  - {name: ascribed, type: delay nat, body: "(dbind (pause true) (fun _ => ascribed) : delay nat)"}
  - name: twice_matched
    args: [a: nat]
    type: Stream nat
    body: |
      match a, match a with O => length [twice_matched a] | S _ => 2 end with
      | S O, S O => Cons 0 (twice_matched a)
      | _, _ => Cons a (smap S (twice_matched a))
      end
checks:
  - take 3 (twice_matched 1) = [1; 2; 3]
  - run_for 5 (after_either true) = None
  - take 3 (count 1) = [1; 2; 3]
  - take 3 early = [7; 7; 8]
  - take 3 (applied true) = [1; 2; 1]
  - run_for 0 (exec (block [nop; both nop nop])) = Some tt
  - take 3 (down 4 2) = [4; 5; 6]
  - take 2 (repeat_op 3 (smap S) (from 1)) = [4; 5]
