module: Scopes
doc: Numbers other than nat, strings, and names that hide others.
imports: [../../diagnostics/support/streams.yaml]
requires: [Coq.ZArith.ZArith, Coq.NArith.NArith, Coq.Strings.String]
definitions:
  - name: signs
    type: stream Z
    body: (scons (-1) (smap (fun z => - 2 * z) signs))%Z
  - name: powers
    type: stream N
    body: scons 1%N (zip N.add powers powers)
  - name: classify
    args: [x: stream Z]
    type: stream nat
    body: |
      match x with
      | scons (-1)%Z (scons _ t) => scons 0 (classify t)
      | scons z t => scons (if (z <? 0)%Z then 1 else 2) (classify t)
      end
  - name: collatz
    args: [n: N]
    type: stream N
    body: (scons n (collatz (if n mod 2 =? 0 then n / 2 else 3 * n + 1)))%N
  - name: words
    type: stream string
    body: |
      scons "(*"%string (smap (fun w => w ++ ". *)")%string words)
  - name: hiding
    args: [shead: nat, fst: stream nat]
    type: stream nat
    body: let smap := stail fst in scons shead (zip (fun zip map => zip + map) smap (hiding shead smap))
  - name: explicit
    params: [A]
    args: [a: A]
    type: stream A
    body: "@scons A a (smap (A := A) id (StreamBase.smap (fun a => a) (@explicit A a)))"
  - name: helper
    type: stream nat
    body: |
      let twice (s : stream nat) : stream nat := zip Nat.add s s in scons 1 (twice (twice helper))
checks:
  - take 3 signs = [-1; 2; -4]%Z
  - take 4 powers = [1; 2; 4; 8]%N
  - take 3 (classify signs) = [0; 1; 2]
  - take 4 (collatz 3) = [3; 10; 5; 16]%N
  - take 2 words = ["(*"; "(*. *)"]%string
  - take 3 (hiding 1 (from 0)) = [1; 2; 5]
  - take 2 (explicit true) = [true; true]
  - take 3 helper = [1; 4; 16]
