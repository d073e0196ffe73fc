# A local cofix and a local fix, which take the recursive call from around them.
module: LocalRecursion
imports: [stream]
definitions:
  - name: sums
    type: Stream nat
    body: |
      Cons 1 ((cofix go (total : nat) (s : Stream nat) := Cons (total + hd s) (go (total + hd s) (tl s))) 0 sums)
  - name: padded
    args: [n: nat]
    type: Stream nat
    body: |
      Cons n ((fix pad k := match k with O => padded (S n) | S j => Cons 0 (pad j) end) n)
checks:
  - take 5 sums = [1; 1; 2; 4; 8]
  - take 6 (padded 1) = [1; 0; 2; 0; 0; 3]
