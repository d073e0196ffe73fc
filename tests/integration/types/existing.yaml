module: Existing
doc: Every style in which a development can have written its types.
requires: [Coq.Lists.Streams]
preamble: |
  CoInductive trace : Type := stop | emit (event : nat) (later : trace).

  CoInductive explicit (A : Type) : Type := none | some (a : A) (more : explicit A).
  CoInductive same_explicit {A} : explicit A -> explicit A -> Prop :=
    | same_none : same_explicit (none A) (none A)
    | same_some a s t : same_explicit s t -> same_explicit (some A a s) (some A a t).

  CoInductive tree : Type := branch (weight : nat) (below : forest)
  with forest : Type := bare | grow (leftmost : tree) (others : forest).
  Definition weight (t : tree) := match t with branch w _ => w end.
  Definition below (t : tree) := match t with branch _ f => f end.

  CoInductive mealy (I O : Type) : Type := machine { react : I -> option (O * mealy I O + nat) }.
  Arguments machine {I O}. Arguments react {I O}.

  Variant layer (E : Type -> Type) (R T : Type) : Type :=
    | RetF (r : R) | TauF (t : T) | VisF {X : Type} (e : E X) (k : X -> T).
  Arguments RetF {E R T}. Arguments TauF {E R T}. Arguments VisF {E R T X}.

  Set Primitive Projections.
  CoInductive itree (E : Type -> Type) (R : Type) : Type := go { observe : layer E R (itree E R) }.
  CoInductive wide (A : Type) : Type := fork { key : A; west : wide A; east : wide A }.
  CoInductive lazy_list (A : Type) : Type := hold { out : option (A * lazy_list A) }.
  Unset Primitive Projections.

  Arguments go {E R}. Arguments observe {E R}. Arguments hold {A}. Arguments out {A}.
  Notation Ret r := (go (RetF r)).
  Notation Tau t := (go (TauF t)).
  Notation Vis e k := (go (VisF e k)).
  Notation lnil := (hold None).
  Notation lcons a l := (hold (Some (a, l))).

  Variant same_out {A} (R : lazy_list A -> lazy_list A -> Prop) :
      option (A * lazy_list A) -> option (A * lazy_list A) -> Prop :=
    | out_nil : same_out R None None
    | out_cons a l m : R l m -> same_out R (Some (a, l)) (Some (a, m)).
  CoInductive same_list {A} (l m : lazy_list A) : Prop :=
    same_list_intro : same_out same_list (out l) (out m) -> same_list l m.
types:
  - name: Stream
    existing: true
    equality: EqSt
    params: [A]
    constructors:
      - Cons: [hd: A, tl: Stream A]
  - name: trace
    existing: true
    constructors:
      - stop: []
      - emit: [event: nat, later: trace]
  - name: explicit
    existing: true
    equality: same_explicit
    params: [A]
    constructors:
      - some: [a: A, more: explicit A]
      - none: []
  - name: tree
    existing: true
    constructors:
      - branch: [weight: nat, below: forest]
  - name: forest
    existing: true
    constructors:
      - bare: []
      - grow: [leftmost: tree, others: forest]
  - name: mealy
    existing: true
    params: [I, O]
    constructors:
      - machine: [react: I -> option (O * mealy I O + nat)]
  - name: itree
    existing: true
    params: [E: Type -> Type, R]
    constructors:
      - Ret: [r: R]
      - Tau: [t: itree E R]
      - Vis: [implicit X: Type, e: E X, k: X -> itree E R]
  - name: wide
    existing: true
    params: [A]
    constructors:
      - fork: [key: A, west: wide A, east: wide A]
  - name: lazy_list
    existing: true
    equality: same_list
    params: [A]
    constructors:
      - lnil: []
      - lcons: [a: A, l: lazy_list A]
