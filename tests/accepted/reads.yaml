module: Reads
doc: Data that is read from codata, in each place where data can stand.
imports: [../../examples/basic/streams.yaml]
requires: [Coq.ZArith.ZArith]
definitions:
  - name: in_function
    type: stream nat
    body: scons 1 (smap (fun a => a + shead in_function) in_function)
  - name: through_take
    type: stream nat
    body: scons 1 (scons 2 (scons (list_sum (take 2 through_take)) through_take))
  - name: in_condition
    type: stream nat
    body: scons 3 (if shead in_condition =? 3 then smap S in_condition else in_condition)
  - name: matched_head
    args: [x: stream nat]
    type: stream nat
    body: |
      match shead x with
      | O => scons 9 (matched_head (stail x))
      | n => scons n (matched_head (stail x))
      end
  - name: matched_in_data
    args: [x: stream nat]
    type: stream nat
    body: scons (match shead x with O => 9 | n => n end) (matched_in_data (stail x))
  - name: under_binder
    args: [xs: nat -> stream nat]
    type: stream nat
    body: scons (list_sum (map (fun i => shead (xs i)) [0; 1])) (under_binder (fun i => stail (xs i)))
  - name: pair_sums
    type: stream nat
    body: scons 1 (under_binder (fun _ => pair_sums))
  - name: bound_data
    args: [x: stream nat]
    type: stream nat
    body: let h := shead x in let k := h * h in scons (k + 1) (bound_data (stail x))
  - name: squares
    type: stream nat
    body: scons 0 (bound_data squares)
  - name: applied_head
    args: [fs: stream (nat -> nat), x: stream nat]
    type: stream nat
    body: scons (shead fs (shead x)) (applied_head (stail fs) (stail x))
  - name: adders
    type: stream nat
    body: scons 1 (applied_head (smap Nat.add adders) adders)
  - name: integers
    args: [z: Z]
    type: stream Z
    body: scons z (smap Z.opp (integers (z + 1)))
  - name: scoped
    type: stream Z
    body: scons 1%Z (scons (shead scoped * 2 - 5)%Z scoped)
  - name: local_function
    type: stream nat
    body: let step s := smap S (smap S s) in scons 0 (step (step local_function))
  - name: redex
    type: stream nat
    body: (fun a b => scons 0 (zip Nat.add a b)) redex (from 1)
  - name: diagonal
    params: [A]
    args: [x: stream (stream A)]
    type: stream A
    body: scons (shead (shead x)) (diagonal (smap stail (stail x)))
  - name: rows
    type: stream (stream nat)
    body: scons (from 0) (smap (smap S) rows)
  - name: inner_stream
    args: [x: stream (stream nat)]
    type: stream nat
    body: let first := shead x in scons (shead first) (zip Nat.add first (inner_stream (stail x)))
  - name: swapping
    params: [A, B]
    args: [x: stream A, y: stream B, f: A -> nat, g: B -> nat]
    type: stream nat
    body: scons (f (shead x)) (smap S (swapping y (stail x) g f))
  - name: as_function
    type: stream nat -> stream nat
    body: fun x => scons (shead x) (smap S (as_function (stail x)))
  - name: partly_applied
    type: stream nat -> stream nat -> stream nat
    body: zip Nat.add
  - name: through_functions
    type: stream nat
    body: scons 1 (partly_applied through_functions (as_function through_functions))
  - name: read_late
    type: stream nat
    body: let h := shead read_late in scons 4 (scons (S h) read_late)
checks:
  - take 3 read_late = [4; 5; 4]
  - take 3 through_functions = [1; 2; 5]
  - take 4 in_function = [1; 2; 3; 4]
  - take 7 through_take = [1; 2; 3; 1; 2; 3; 1]
  - take 3 in_condition = [3; 4; 5]
  - take 3 (matched_head (from 0)) = [9; 1; 2]
  - take 3 (matched_in_data (from 0)) = [9; 1; 2]
  - take 5 pair_sums = [1; 2; 4; 8; 16]
  - take 5 squares = [0; 1; 2; 5; 26]
  - take 4 adders = [1; 2; 4; 8]
  - take 4 (integers 1) = [1; -2; 3; -4]%Z
  - take 3 scoped = [1; -3; 1]%Z
  - take 3 local_function = [0; 4; 8]
  - take 5 redex = [0; 1; 3; 6; 10]
  - take 4 (diagonal rows) = [0; 2; 4; 6]
  - take 3 (inner_stream rows) = [0; 1; 4]
  - take 3 (swapping (from 0) (smap Nat.even (from 0)) S (fun b => if b then 10 else 20)) = [1; 11; 4]
  - take 3 (as_function (from 0)) = [0; 2; 4]
