module: Finer
doc: Definitions that are accepted only by a finer fact about a function that they call.
imports: [stream, delay, colist]
requires: [Coq.Arith.PeanoNat]
preamble: |
  From Coq Require List. Import List.ListNotations. Open Scope list_scope.
  CoInductive proc (Q : Type -> Type) (A : Type) : Type :=
  | Done (a : A) | Ask (X : Type) (q : Q X) (k : X -> proc Q A).
  Arguments Done {Q A}. Arguments Ask {Q A X}.
  Variant io : Type -> Type := rd : io nat | wr (n : nat) : io unit.
  Definition asks {Q A} (p : proc Q A) : Prop := match p with Ask _ _ => True | _ => False end.
  Fixpoint written {A} (fuel : nat) (p : proc io A) : list nat :=
    match fuel, p with
    | S n, Ask q k =>
        match q in io X return (X -> _) -> _ with
        | rd => fun k => written n (k 2)
        | wr m => fun k => m :: written n (k tt)
        end k
    | _, _ => []
    end.
  CoInductive path : nat -> Type :=
  | hop (i : nat) (weight : nat) (rest : path (S i)) : path i
  | halt : path 9.
types:
  - name: proc
    existing: true
    params: [Q: Type -> Type, A]
    constructors:
      - Done: [a: A]
      - Ask: [implicit X: Type, q: Q X, k: X -> proc Q A]
  - name: path
    existing: true
    indices: [i: nat]
    constructors:
      - hop: {fields: [i0: nat, weight: nat, rest: path (S i0)], builds: path i0}
      - halt: {fields: [], builds: path 9}
  - name: run
    indices: [i: bool]
    constructors:
      - step: {fields: [implicit j: bool, n: nat, r: run j], builds: run j}
  - {name: spine, inductive: true, params: [X], constructors: [end_: [], link: [l: spine X, r: X]]}
  - {name: comb, constructors: [roll: [unroll: spine comb]]}
  - name: act
    inductive: true
    params: [X]
    constructors: [put: [out: nat, next: X], get: [given: nat -> act X]]
  - {name: machine, constructors: [acting: [action: act machine]]}
  - {name: rose, constructors: [node: [label: nat, children: list rose]]}
  - {name: words, constructors: [accepts: [at_end: bool, after: bool -> words]]}
definitions:
  # Branches that all start alike.
  - name: slower
    args: [d: delay nat]
    type: delay nat
    body: match d with now n => later (now (S n)) | later e => later (slower e) end
  - {name: forever, type: delay nat, body: slower forever}
  - {name: twice_slower, args: [d: delay nat], type: delay nat, body: slower (slower d)}
  - name: waiting
    type: delay nat
    body: match twice_slower waiting with now n => now n | later e => e end
  - {name: flag, type: Stream nat, body: if hd flag =? 0 then Cons 0 flag else Cons 0 (from 1)}

  # Functions that hold codata.
  - name: feedback
    args: [f: Stream nat -> Stream nat]
    assume: [f: level]
    type: Stream nat
    body: f (Cons 0 (feedback f))
  - {name: sums, args: [x: Stream nat], type: Stream nat, body: feedback (fun o => zip_with Nat.add x o)}
  - {name: powers, type: Stream nat, body: sums (Cons 1 powers)}
  - name: orbit
    params: [A]
    args: [g: Stream A -> Stream A, s: Stream A]
    type: Stream A
    body: Cons (hd s) (orbit g (g s))
  - {name: echo, type: Stream nat, body: Cons 1 (orbit (@tl nat) (smap S echo))}
  - name: times
    args: [n: nat, g: Stream nat -> Stream nat, s: Stream nat]
    type: Stream nat
    struct: n
    body: match n with O => s | S k => g (times k g s) end
  - {name: leaps, args: [n: nat], type: Stream nat, body: Cons 0 (times n (smap S) (leaps n))}

  # Polymorphic functions on layers and lists.
  - name: spine_map
    params: [X, Y]
    args: [g: X -> Y, t: spine X]
    type: spine Y
    struct: t
    body: match t with end_ => end_ | link l r => link (spine_map g l) (g r) end
  - {name: copy, args: [t: comb], type: comb, body: roll (spine_map copy (unroll t))}
  - name: act_map
    params: [X, Y]
    args: [k: nat, g: X -> Y, a: act X]
    type: act Y
    struct: a
    body: match a with put n x => put (n + k) (g x) | get f => get (fun n => act_map k g (f n)) end
  - {name: louder, args: [m: machine], type: machine, body: acting (act_map 1 louder (action m))}
  - name: alternate
    params: [X]
    args: [l: list X]
    type: list X
    struct: l
    body: "match l with x :: _ :: rest => x :: alternate rest | _ => l end"
  - {name: thin, args: [t: rose], type: rose, body: node 0 (alternate (List.map thin (children t)))}
  - name: gather
    params: [X, Y]
    args: [g: X -> option Y, l: list X]
    type: list Y
    struct: l
    body: |
      match l with
      | [] => []
      | x :: rest => let more := gather g rest in match g x with Some y => [y] ++ more | None => more end
      end
  - name: prune
    args: [t: rose]
    type: rose
    body: node (label t) (gather (fun c => if label c =? 0 then None else Some (prune c)) (children t))

  # The first two levels read nothing of the trees that the filter has kept.
  - name: sprout
    args: [t: rose]
    type: rose
    body: |
      node (label t)
        (List.map (fun c => node 1 [c; sprout c]) (List.filter (fun c => label c =? 0) (children t)))

  # Matches on a layer.
  - name: total
    args: [t: spine (Stream nat)]
    type: Stream nat
    struct: t
    body: match t with end_ => constant 0 | link l r => zip_with Nat.add (total l) r end
  - name: chain_of
    params: [X]
    args: [n: nat, x: X]
    type: spine X
    struct: n
    body: match n with O => end_ | S k => link (chain_of k x) x end
  - {name: multiples, args: [n: nat], type: Stream nat, body: Cons 1 (total (chain_of n (multiples n)))}
  - name: answer
    args: [a: act (Stream nat)]
    type: Stream nat
    struct: a
    body: match a with put n s => Cons n s | get f => answer (f 7) end
  - {name: asking, params: [X], args: [n: nat, x: X], type: act X, struct: n, body: match n with O => put 0 x | S k => get (fun _ => asking k x) end}
  - {name: answers, args: [n: nat], type: Stream nat, body: answer (asking n (smap S (answers n)))}

  # Indexed types.
  - name: bump
    args: [i: bool, t: run i]
    type: run i
    body: match t in run j return run j with step n r => step (S n) (bump _ r) end
  - {name: nats, args: [i: bool], type: run i, body: step 0 (bump _ (nats i))}
  - name: heavier
    args: [i: nat, p: path i]
    type: path i
    body: |
      match p in path j return path j with
      | hop j w r => hop j (S w) (heavier (S j) r)
      | halt => halt
      end
  - {name: slope, args: [i: nat], type: path i, body: hop i 0 (heavier _ (slope (S i)))}

  # A measure on a list of codata.
  - name: turns
    args: [ps: list (proc io unit)]
    type: proc io unit
    measure: length ps
    body: |
      match ps with
      | [] => Done tt
      | Done _ :: rest => turns rest
      | Ask q k :: rest => Ask q (fun x => turns (rest ++ [k x]))
      end
  - {name: server, type: proc io unit, body: "Ask (wr 1) (fun _ => turns [Done tt; server])"}

  # A first layer that only an equation shows.
  - name: andthen
    params: [Q: Type -> Type, A, B]
    args: [p: proc Q A, f: A -> proc Q B]
    type: proc Q B
    body: match p with Done a => f a | Ask q k => Ask q (fun x => andthen (k x) f) end
  - {name: say, args: [n: nat], type: proc io unit, body: Ask (wr n) (fun _ => Done tt)}
  - name: count_down
    args: [n: nat]
    type: proc io unit
    body: andthen (say n) (fun _ => match n with O => Done tt | S k => count_down k end)
  - {name: rounds, args: [n: nat], type: proc io unit, body: andthen (count_down n) (fun _ => rounds (S n))}

  # A first layer that an outer match has shown, and a test that its first half decides.
  - name: rounds_of
    args: [l: colist nat]
    type: colist nat
    body: match l with conil => conil | cocons _ _ => coappend l (rounds_of l) end
  - {name: nothing, type: words, body: accepts false (fun _ => nothing)}
  - {name: empty_word, type: words, body: accepts true (fun _ => nothing)}
  - {name: letter, args: [c: bool], type: words, body: accepts false (fun x => if Bool.eqb x c then empty_word else nothing)}
  - name: either
    args: [a: words, b: words]
    type: words
    body: accepts (orb (at_end a) (at_end b)) (fun x => either (after a x) (after b x))
  - name: followed
    args: [a: words, b: words]
    type: words
    body: |
      accepts (andb (at_end a) (at_end b))
        (fun x => if at_end a then either (followed (after a x) b) (after b x) else followed (after a x) b)
  - name: balanced
    type: words
    body: either empty_word (followed (letter true) (followed balanced (letter false)))

  # Hypotheses on a type with events.
  - name: again
    params: [Q: Type -> Type]
    args: [p: proc Q unit]
    type: proc Q unit
    hypotheses: [starts: asks p]
    body: andthen p (fun _ => again p)
  - name: iterating
    params: [Q: Type -> Type, I, R]
    args: [body: I -> proc Q (I + R), i: I, none: R]
    type: proc Q R
    hypotheses: [starts: "forall i, asks (body i)"]
    body: andthen (body i) (fun r => match r with inl j => iterating body j none | inr a => Done a end)

  # A number that falls.
  - {name: skip, args: [n: nat], type: Stream nat, body: if n =? 0 then Cons 0 (skip 3) else skip (n - 1)}
  - name: halve
    args: [start: nat, n: nat]
    type: Stream nat
    body: if 1 <? n then halve start (n / 2) else Cons start (halve (S start) start)
checks:
  - run_for 3 forever = None
  - take 2 flag = [0; 0]
  - take 4 powers = [1; 2; 4; 8]
  - take 4 echo = [1; 2; 3; 4]
  - take 3 (leaps 2) = [0; 2; 4]
  - List.map label (children (prune (node 1 [node 0 []; node 2 []]))) = [2]
  - take 3 (multiples 2) = [1; 2; 4]
  - take 3 (answers 2) = [0; 1; 2]
  - at_end (after (after balanced true) false) = true
  - at_end (after (after balanced true) true) = false
  - written 3 server = [1; 1; 1]
  - written 6 (rounds 0) = [0; 1; 0; 2; 1; 0]
  - written 3 (again (say 5)) = [5; 5; 5]
  - take 2 (skip 2) = [0; 0]
  - take 2 (halve 5 9) = [5; 6]
