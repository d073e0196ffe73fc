module: ReadyColist
doc: Lists that may have no end.
requires: [Coq.Lists.List]
preamble: Export ListNotations.
types:
  - name: colist
    params: [A]
    constructors:
      - conil: []
      - cocons: [first: A, rest: colist A]
definitions:
  - name: cotake
    doc: The first n elements, or all of them if there are fewer.
    params: [A]
    args: [n: nat, l: colist A]
    type: list A
    struct: n
    body: |
      match n with
      | O => []
      | S k => match l with conil => [] | cocons a r => a :: cotake k r end
      end
  - name: coprepend
    params: [A]
    args: [l: list A, r: colist A]
    type: colist A
    struct: l
    body: |
      match l with
      | [] => r
      | a :: t => cocons a (coprepend t r)
      end
  - name: of_list
    params: [A]
    args: [l: list A]
    type: colist A
    body: coprepend l conil
  - name: counfold
    doc: The elements that step gives, until it gives None.
    params: [A, State]
    args: [step: State -> option (A * State), s: State]
    type: colist A
    body: |
      match step s with
      | None => conil
      | Some (a, next) => cocons a (counfold step next)
      end
  - name: coappend
    params: [A]
    args: [l: colist A, r: colist A]
    type: colist A
    body: |
      match l with
      | conil => r
      | cocons a t => cocons a (coappend t r)
      end
  - name: comap
    params: [A, B]
    args: [f: A -> B, l: colist A]
    type: colist B
    body: |
      match l with
      | conil => conil
      | cocons a t => cocons (f a) (comap f t)
      end
  - name: cozip_with
    doc: Ends with the shorter list.
    params: [A, B, C]
    args: [f: A -> B -> C, l: colist A, r: colist B]
    type: colist C
    body: |
      match l, r with
      | cocons a s, cocons b t => cocons (f a b) (cozip_with f s t)
      | _, _ => conil
      end
  - name: cotake_while
    params: [A]
    args: [p: A -> bool, l: colist A]
    type: colist A
    body: |
      match l with
      | conil => conil
      | cocons a t => if p a then cocons a (cotake_while p t) else conil
      end
checks:
  - cotake 9 (coappend (of_list [1; 2]) (comap S (of_list [2; 3]))) = [1; 2; 3; 4]
  - cotake 9 (cozip_with Nat.add (of_list [1; 2; 3]) (of_list [4; 5])) = [5; 7]
  - cotake 9 (cotake_while (Nat.leb 2) (counfold (fun n => Some (n, pred n)) 4)) = [4; 3; 2]
