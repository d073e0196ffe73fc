module: MoreRates
doc: Demands that are irregular, that mention data, or that need a measure.
imports: [../../examples/literature/rates.yaml, ../../examples/paper/roundrobin.yaml]
requires: [Coq.NArith.NArith]
definitions:
  - name: dup
    params: [A]
    args: [x: stream A]
    type: stream A
    body: scons (shead x) (scons (shead x) (dup (stail x)))
  - name: pruned
    doc: Accepted only because a tail that is not looked at demands nothing.
    type: stream nat
    body: scons 0 (stail (dup pruned))
  - name: two_of_five
    params: [A]
    args: [x: stream A]
    type: stream A
    body: scons (shead x) (scons (shead (stail x)) (two_of_five (drop 5 x)))
  - name: irregular
    type: stream nat
    body: scons 0 (scons 1 (scons 2 (smap S (dup (dup (two_of_five irregular))))))
  - name: slow
    type: stream nat
    body: scons 0 (dup (smap S fast))
  - name: fast
    type: stream nat
    body: evens slow
  - name: ahead
    type: stream nat
    body: scons 0 (scons 1 (scons 2 behind))
  - name: behind
    type: stream nat
    body: smap S (stail (stail ahead))
  - name: prepend
    params: [A]
    args: [l: list A, x: stream A]
    type: stream A
    struct: l
    body: |
      match l with
      | a :: rest => scons a (prepend rest x)
      | _ => x
      end
  - name: cycle
    params: [A]
    args: [a: A, l: list A]
    type: stream A
    body: "prepend (a :: l) (cycle a l)"
  - name: literal_prefix
    type: stream nat
    body: prepend [1; 2; 3] (smap S (drop 2 literal_prefix))
  - name: marked
    args: [n: nat]
    type: stream nat
    body: prepend (seq 0 n ++ [9]) (marked (S n))
  - name: shifted
    args: [k: nat]
    type: stream nat
    body: adds (S k) (fun i => i) (drop k (shifted k))
  - name: window
    args: [k: nat, x: stream nat]
    type: stream nat
    body: scons (list_sum (take k x)) (window k (stail x))
  - name: windows
    type: stream nat
    body: scons 0 (scons 1 (window 2 windows))
  - name: checked
    args: [l: list nat]
    type: stream nat
    body: |
      match l with
      | [] => from 0
      | _ :: rest => prepend l (checked rest)
      end
  - name: sparse
    doc: Reads exponentially far, so its argument is needed whole.
    args: [x: stream nat]
    type: stream nat
    body: scons (shead x) (sparse (evens (stail x)))
  - name: chunks
    args: [l: list nat, n: nat]
    type: stream nat
    measure: match l with [] => 1 | _ => 0 end
    body: |
      match l with
      | [] => chunks (seq 0 (S n)) (S n)
      | a :: rest => scons a (chunks rest n)
      end
  - name: odd_part
    args: [n: nat]
    type: stream nat
    measure: n
    body: if (Nat.even n && (0 <? n))%bool then odd_part (n / 2) else scons n (odd_part (3 * n + 1))
  - name: binary
    args: [n: N]
    type: stream N
    measure: N.to_nat n
    body: if (n <? 10)%N then scons n (binary (n + 25)) else binary (n - 10)
  - name: euclid
    args: [a: nat, b: nat]
    type: nat
    measure: b
    body: if b =? 0 then a else euclid b (a mod b)
  - name: tick
    args: [n: nat]
    type: stream nat
    measure: n
    body: match n with O => scons 0 (tock 3) | S k => tock k end
  - name: tock
    args: [n: nat]
    type: stream nat
    measure: n
    body: match n with O => scons 1 (tick 2) | S k => tick k end
  - name: skipping
    args: [n: nat]
    type: stream nat
    measure: n
    body: if n =? 0 then from 0 else stail (skipping (n - 1))
  - name: at_even
    args: [n: nat, x: stream nat]
    type: nat
    struct: n
    body: match n with O => shead x | S k => at_odd k (stail x) end
  - name: at_odd
    args: [n: nat, x: stream nat]
    type: nat
    struct: n
    body: match n with O => 0 | S k => at_even k (stail x) end
checks:
  - take 3 pruned = [0; 0; 0]
  - take 9 irregular = [0; 1; 2; 1; 1; 1; 1; 2; 2]
  - take 6 slow = [0; 1; 1; 2; 2; 3]
  - take 5 ahead = [0; 1; 2; 3; 4]
  - take 5 (cycle 1 [2]) = [1; 2; 1; 2; 1]
  - take 5 literal_prefix = [1; 2; 3; 4; 5]
  - take 6 (marked 0) = [9; 0; 9; 0; 1; 9]
  - take 5 (shifted 2) = [0; 1; 2; 2; 2]
  - take 7 windows = [0; 1; 1; 2; 3; 5; 8]
  - take 5 (checked [1; 2]) = [1; 2; 2; 0; 1]
  - take 5 (sparse (from 0)) = [0; 1; 3; 7; 15]
  - take 6 (chunks [] 0) = [0; 0; 1; 0; 1; 2]
  - take 4 (odd_part 12) = [3; 5; 1; 1]
  - take 3 (binary 12) = [2; 7; 2]%N
  - euclid 12 18 = 6
  - take 3 (tick 1) = [1; 0; 0]
  - take 2 (skipping 3) = [3; 4]
  - at_even 4 (from 3) = 7
