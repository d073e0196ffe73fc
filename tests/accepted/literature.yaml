module: Literature
doc: Conaturals, games and other definitions from the literature on corecursion.
imports: [../../examples/literature/rates.yaml]
types:
  - name: conat
    constructors:
      - czero: []
      - csucc: [cpred: conat]
  - name: ltree
    params: [A]
    constructors:
      - lnode: [lval: A, lkids: option (ltree A * ltree A)]
  - name: game
    constructors:
      - over: [score: nat]
      - moves: [options: list (nat * game)]
      - chance: [roll: bool -> option game + game]
definitions:
  - name: upto_nat
    args: [n: nat, c: conat]
    type: nat
    struct: n
    body: match n, c with S k, csucc d => S (upto_nat k d) | _, _ => 0 end
  - name: cplus
    args: [a: conat, b: conat]
    type: conat
    body: match a with czero => b | csucc p => csucc (cplus p b) end
  - name: cmul
    args: [a: conat, b: conat]
    type: conat
    body: |
      match a, b with
      | csucc p, csucc q => csucc (cplus q (cmul p b))
      | _, _ => czero
      end
  - name: cexp
    args: [a: conat]
    type: conat
    body: match a with czero => csucc czero | csucc p => csucc (cplus (cexp p) czero) end
  - name: mirror
    params: [A]
    args: [t: ltree A]
    type: ltree A
    body: lnode (lval t) (option_map (fun '(l, r) => (mirror r, mirror l)) (lkids t))
  - name: grow
    type: ltree nat
    body: lnode 0 (Some (mirror grow, match lkids (lnode 1 (Some (grow, grow))) with Some (a, _) => a | None => grow end))
  - name: negate
    args: [g: game]
    type: game
    body: |
      match g with
      | over s => over (10 - s)
      | moves l => moves (map (fun p => (S (fst p), negate (snd p))) l)
      | chance k => chance (fun b => match k b with inl o => inl (option_map negate o) | inr h => inr (negate h) end)
      end
  - name: endless
    type: game
    body: moves [(0, negate endless); (1, chance (fun b => if b then inl None else inr endless))]
  - name: on_fn
    type: stream nat -> stream nat
    body: smap S
  - name: uses_on_fn
    type: stream nat
    body: scons 0 (on_fn uses_on_fn)
  - name: compose2
    args: [f: stream nat -> stream nat, x: stream nat]
    type: stream nat
    body: f (f x)
  - name: table
    type: nat -> stream nat
    body: fun i => scons i (zip Nat.add (table (S i)) (table 0))
  - name: scan
    params: [A, B]
    args: [f: B -> A -> B, z: B, x: stream A]
    type: stream B
    body: scons z (scan f (f z (shead x)) (stail x))
  - name: scanfib
    type: stream nat
    body: scons 1 (scan Nat.add 1 scanfib)
  - name: scanfib2
    type: stream nat
    body: scan Nat.add 1 scanfib2
  - name: deep
    args: [n: nat]
    type: stream nat
    body: scons n (scons 1 (zip Nat.add (stail (deep (S n))) (stail (deep n))))
  - name: kol
    args: [x: stream nat, c: nat]
    type: stream nat
    body: if shead x =? 1 then scons c (kol (stail x) (3 - c)) else scons c (scons c (kol (stail x) (3 - c)))
  - name: kolakoski
    type: stream nat
    body: scons 1 (scons 2 (scons 2 (kol (stail (stail kolakoski)) 1)))
checks:
  - upto_nat 20 (cmul (csucc (csucc czero)) (csucc (csucc (csucc czero)))) = 6
  - take 3 uses_on_fn = [0; 1; 2]
  - take 3 (table 1) = [1; 2; 4]
  - take 6 scanfib = [1; 1; 2; 3; 5; 8]
  - take 4 scanfib2 = [1; 2; 4; 8]
  - take 8 (deep 0) = [0; 1; 2; 4; 8; 16; 32; 64]
  - take 30 kolakoski = [1;2;2;1;1;2;1;2;2;1;2;2;1;1;2;1;1;2;2;1;2;1;1;2;1;2;2;1;1;2]
