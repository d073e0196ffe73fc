module: Containers
doc: Codata inside pairs, lists, options and sums, and patterns on them.
imports: [../../examples/literature/colists.yaml]
definitions:
  - name: uncons
    params: [A]
    args: [x: stream A]
    type: A * stream A
    body: (shead x, stail x)
  - name: doubled
    args: [x: stream nat]
    type: stream nat
    body: let '(a, rest) := uncons x in scons (2 * a) (doubled rest)
  - name: powers
    type: stream nat
    body: scons 1 (doubled powers)
  - name: unzip
    params: [A]
    args: [x: stream A]
    type: stream A * stream A
    body: let (e, o) := unzip (stail (stail x)) in (scons (shead x) e, scons (shead (stail x)) o)
  - name: weave
    params: [A]
    args: [p: stream A * stream A]
    type: stream A
    body: scons (shead (fst p)) (weave (snd p, stail (fst p)))
  - name: rewoven
    type: stream nat
    body: scons 0 (smap S (weave (unzip rewoven)))
  - name: triple
    type: stream nat * stream nat * nat
    body: (scons 1 (snd (fst triple)), smap S (fst (fst triple)), shead (snd (fst triple)))
  - name: or_else
    args: [o: option (stream nat), d: stream nat]
    type: stream nat
    body: match o with Some s => s | None => d end
  - name: optional
    type: stream nat
    body: scons 0 (or_else (option_map (smap S) (Some optional)) optional)
  - name: either
    args: [e: stream nat + nat]
    type: stream nat
    body: |
      match e with
      | inl s => scons (shead s) (either (inl (stail s)))
      | inr 0 => from 0
      | inr n => scons n (either (inr (n - 1)))
      end
  - name: through_sum
    type: stream nat
    body: scons 5 (smap S (either (inl through_sum)))
  - name: total
    args: [xs: list (stream nat)]
    type: stream nat
    struct: xs
    body: |
      match xs with
      | [] => smap (fun _ => 0) (from 0)
      | [x] => x
      | x :: rest => zip Nat.add x (total rest)
      end
  - name: tripled
    type: stream nat
    body: scons 1 (total (repeat tripled 3))
  - name: folded
    type: stream nat
    body: scons 1 (fold_right (zip Nat.add) folded (rev [folded; smap S folded] ++ []))
  - name: chosen
    type: stream nat
    body: scons 0 (nth 0 (filter (fun s => shead s =? 1) [chosen; smap S chosen]) chosen)
  - name: iterated
    type: stream nat
    body: scons 0 (Nat.iter 3 (smap S) iterated)
  - name: rotate
    args: [xs: list (stream nat)]
    type: stream nat
    body: |
      match xs with
      | [] => from 0
      | x :: rest => scons (shead x) (rotate (rest ++ [stail x]))
      end
  - name: rotated
    type: stream nat
    body: scons 0 (rotate [smap S rotated; rotated])
  - name: several
    type: list (stream nat)
    body: "[scons 0 (nth 1 several (from 0)); scons 1 (hd (from 0) several)]"
  - name: pairs_up
    args: [l: colist nat]
    type: colist nat
    body: |
      match l with
      | cocons a (cocons b t) => cocons (a + b) (pairs_up t)
      | other => other
      end
  - name: cozip
    args: [l: colist nat, r: colist nat]
    type: colist nat
    body: |
      match l, r with
      | cocons 0 t, cocons _ u => cocons 100 (cozip t u)
      | cocons a t, cocons b u => cocons (a + b) (cozip t u)
      | _, _ => conil
      end
  - name: cofib
    type: colist nat
    body: cocons 1 (cocons 1 (cozip cofib (match cofib with cocons _ t => t | conil => conil end)))
  - name: by_pattern
    args: [x: stream nat]
    type: stream nat
    body: match x with scons a (scons b t) => scons b (scons a (by_pattern t)) end
  - name: step
    args: [l: colist nat]
    type: option (nat * colist nat)
    body: match l with conil => None | cocons a t => Some (a, t) end
  - name: stepped
    args: [l: colist nat]
    type: colist nat
    body: match step l with Some (a, t) => cocons (S a) (stepped t) | None => conil end
  - name: counting
    type: colist nat
    body: cocons 0 (stepped counting)
checks:
  - take 4 powers = [1; 2; 4; 8]
  - take 5 rewoven = [0; 1; 2; 3; 4]
  - (take 3 (fst (fst triple)), snd triple) = ([1; 2; 3], 2)
  - take 3 optional = [0; 1; 2]
  - take 3 through_sum = [5; 6; 7]
  - take 4 (either (inr 2)) = [2; 1; 0; 1]
  - take 4 tripled = [1; 3; 9; 27]
  - take 3 folded = [1; 4; 13]
  - take 3 chosen = [0; 1; 2]
  - take 3 iterated = [0; 3; 6]
  - take 5 rotated = [0; 1; 0; 2; 1]
  - map (take 3) several = [[0; 1; 0]; [1; 0; 1]]
  - cotake 9 (pairs_up up_to_four) = [1; 5; 4]
  - cotake 6 cofib = [1; 1; 2; 3; 5; 8]
  - take 4 (by_pattern (from 0)) = [1; 0; 3; 2]
  - cotake 3 counting = [0; 1; 2]
