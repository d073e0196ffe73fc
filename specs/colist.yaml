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
postamble: |
  (* The usual laws. They do without CHP.Coinduction, so that importing this does not load it. *)
  Local Ltac by_levels x IH :=
    let n := fresh in
    apply colist_separates; intro n; revert x;
    induction n as [|n IH]; intro x;
      [apply (CHP.Level.Graded.layered_zero colist_layered)|destruct x using colist_case].
  Local Ltac same := now apply colist_view_upto.

  Lemma coappend_conil_r {A} (l : colist A) : coappend l conil = l.
  Proof.
    by_levels l IH; [rewrite coappend_conil; same|].
    rewrite coappend_cocons. apply cocons_productive, IH.
  Qed.

  Lemma coappend_assoc {A} (l m r : colist A) :
    coappend l (coappend m r) = coappend (coappend l m) r.
  Proof.
    by_levels l IH; [rewrite !coappend_conil; same|].
    rewrite !coappend_cocons. apply cocons_productive, IH.
  Qed.

  Lemma comap_id {A} (l : colist A) : comap (fun a => a) l = l.
  Proof.
    by_levels l IH; [rewrite comap_conil; same|rewrite comap_cocons; apply cocons_productive, IH].
  Qed.

  Lemma comap_comap {A B C} (f : A -> B) (g : B -> C) l :
    comap g (comap f l) = comap (fun a => g (f a)) l.
  Proof.
    by_levels l IH; [rewrite !comap_conil; same|rewrite !comap_cocons; apply cocons_productive, IH].
  Qed.

  Lemma comap_coappend {A B} (f : A -> B) l r :
    comap f (coappend l r) = coappend (comap f l) (comap f r).
  Proof.
    by_levels l IH; [rewrite comap_conil, !coappend_conil; same|].
    rewrite coappend_cocons, !comap_cocons, coappend_cocons. apply cocons_productive, IH.
  Qed.

  Lemma coappend_of_list {A} (l : list A) r : coappend (of_list l) r = coprepend l r.
  Proof.
    rewrite of_list_eq. induction l as [|a l IH]; [now rewrite !coprepend_nil, coappend_conil|].
    now rewrite !coprepend_cons, coappend_cocons, IH.
  Qed.

  Lemma comap_of_list {A B} (f : A -> B) l : comap f (of_list l) = of_list (map f l).
  Proof.
    rewrite !of_list_eq. induction l as [|a l IH]; cbn [map].
    - now rewrite !coprepend_nil, comap_conil.
    - now rewrite !coprepend_cons, comap_cocons, IH.
  Qed.

  Lemma cotake_of_list {A} n : forall l : list A, cotake n (of_list l) = firstn n l.
  Proof.
    induction n as [|n IH]; intro l; [apply cotake_O|]. rewrite of_list_eq. destruct l as [|a l].
    - now rewrite coprepend_nil, cotake_S_conil.
    - now rewrite coprepend_cons, cotake_S_cocons, <- of_list_eq, IH.
  Qed.
