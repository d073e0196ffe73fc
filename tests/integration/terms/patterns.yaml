module: Patterns
doc: Nested patterns, alternatives, aliases and the other ways to take codata apart.
imports: [../../diagnostics/support/streams.yaml]
preamble: |
  Inductive colour := red | green | blue.
  Definition next (c : colour) := match c with red => green | green => blue | blue => red end.
types:
  - name: colist
    params: [A]
    constructors:
      - conil: []
      - cocons: [first: A, rest: colist A]
definitions:
  - name: of_list
    params: [A]
    args: [l: list A]
    type: colist A
    struct: l
    body: "match l with [] => conil | a :: t => cocons a (of_list t) end"
  - name: to_list
    params: [A]
    args: [n: nat, l: colist A]
    type: list A
    struct: n
    body: "match n, l with S n, cocons a l => a :: to_list n l | _, _ => [] end"
  - name: swap_pairs
    params: [A]
    args: [l: colist A]
    type: colist A
    body: |
      match l with
      | cocons a (cocons b l) => cocons b (cocons a (swap_pairs l))
      | other => other
      end
  - name: sums
    args: [l: colist nat]
    type: colist nat
    body: |
      match l with
      | cocons a (cocons b _ as t) => cocons (a + b) (sums t)
      | conil | cocons _ conil => conil
      end
  - name: squeeze
    args: [l: colist nat]
    type: colist nat
    body: |
      match l with
      | cocons 0 (cocons 0 t) => cocons 0 (squeeze t)
      | cocons (S n) t | cocons n t => cocons n (squeeze t)
      | conil => conil
      end
  - name: resume
    args: [o: option (colist nat)]
    type: stream nat
    body: |
      match o with
      | Some (cocons a t) => scons a (resume (Some t))
      | _ => scons 0 (resume None)
      end
  - name: alternate
    args: [p: stream nat * stream nat]
    type: stream nat
    body: let '(scons a t, y) := p in scons a (alternate (y, t))
  - name: doubled
    args: [x: stream nat]
    type: stream nat
    body: |
      let (h, t) := x in {| shead := 2 * h; stail := doubled t |}
  - name: pad
    args: [l: colist nat]
    type: colist nat
    body: if l then cocons 0 (pad l) else l
  - name: lights
    type: stream colour
    body: scons (next blue) (smap next lights)
  - name: greens
    args: [x: stream colour]
    type: stream nat
    body: |
      match x with
      | scons (red | blue) (scons green t) => scons 2 (greens t)
      | scons green t => scons 1 (greens t)
      | scons _ t => scons 0 (greens t)
      end
checks:
  - to_list 9 (swap_pairs (of_list [1; 2; 3; 4; 5])) = [2; 1; 4; 3; 5]
  - to_list 9 (sums (of_list [1; 2; 4])) = [3; 6]
  - to_list 9 (squeeze (of_list [0; 0; 0; 3])) = [0; 0; 2]
  - take 3 (resume (Some (of_list [7]))) = [7; 0; 0]
  - take 4 (alternate (from 0, from 10)) = [0; 10; 1; 11]
  - take 3 (doubled (from 1)) = [2; 4; 6]
  - to_list 2 (pad conil) = [0; 0]
  - take 4 (greens lights) = [2; 0; 2; 0]
