(** * A coinductive type as a functor of its elements

    One layer of [T X] is a functor [G] of two sorts: the elements, [true], and the tails, [false].
    Two values are related if they are on any number of layers. Nothing here needs an axiom. *)
Require Import CHP.Level.Graded CHP.Level.Relator CHP.Functor.Functor.
Require CHP.Type.View.

Definition two (A B : Type) (b : bool) : Type := if b then A else B.

Definition maps {A A' B B'} (f : A -> A') (g : B -> B') (b : bool) : two A B b -> two A' B' b :=
  match b with true => f | false => g end.

Definition rels {A A' B B'} (R : A -> A' -> Prop) (Q : B -> B' -> Prop) (b : bool) :
    two A B b -> two A' B' b -> Prop :=
  match b with true => R | false => Q end.

Definition graph {A B} (f : A -> B) (a : A) (b : B) : Prop := f a = b.

Definition layer (G : functor True bool) (X S : Type) : Type := G (two X S).

Section Coinductive.
  Context {G : functor True bool} {T : Type -> Type} (out : forall X, T X -> layer G X (T X)).

  Fixpoint alike {X Y} (R : X -> Y -> Prop) (n : nat) (s : T X) (t : T Y) : Prop :=
    match n with 0 => True | S k => rel G (rels R (alike R k)) (out X s) (out Y t) end.

  Definition related {X Y} (R : X -> Y -> Prop) s t : Prop := forall n, alike R n s t.

  Lemma alike_flip {X Y} {R : X -> Y -> Prop} {Q : Y -> X -> Prop} :
    (forall x y, R x y -> Q y x) -> forall n s t, alike R n s t -> alike Q n t s.
  Proof.
    intros sub n. induction n as [|n IH]; intros s t; [easy|]. apply rel_flip. now intros []; cbn.
  Qed.

  Lemma alike_trans {X Y Z} {R : X -> Y -> Prop} {Q : Y -> Z -> Prop} {P : X -> Z -> Prop} :
    (forall x y z, R x y -> Q y z -> P x z) ->
    forall n s t u, alike R n s t -> alike Q n t u -> alike P n s u.
  Proof.
    intros sub n. induction n as [|n IH]; intros s t u; [easy|]. apply rel_trans. now intros []; cbn.
  Qed.

  Lemma related_coind {X Y} (R : X -> Y -> Prop) (B : T X -> T Y -> Prop) :
    (forall s t, B s t -> rel G (rels R B) (out X s) (out Y t)) ->
    forall s t, B s t -> related R s t.
  Proof.
    intros step s t H n. revert s t H. induction n as [|n IH]; intros s t H; [exact I|].
    generalize (step s t H). apply rel_mono. now intros []; cbn.
  Qed.

  Lemma related_step {X Y} {R : X -> Y -> Prop} {s t} :
    related R s t -> rel G (rels R (related R)) (out X s) (out Y t).
  Proof.
    intro H. generalize (rel_meet G (R := fun n => rels R (alike R n)) (fun n => H (S n))).
    apply rel_mono. intros [] x y K; [exact (K 0)|exact K].
  Qed.

  Lemma related_refl {X} (s t : T X) : s = t -> related eq s t.
  Proof. apply related_coind. intros ? u ->. apply rel_refl. now intros []. Qed.

  (** The type's own levels [U] are finer than [alike eq]. *)
  Lemma by_levels {X} {U : nat -> T X -> T X -> Prop} {E} : separates U E ->
    (forall n s t, U (S n) s t -> rel G (rels eq (U n)) (out X s) (out X t)) ->
    forall s t, E s t -> related eq s t.
  Proof.
    intros same step s t H n. generalize (proj1 (same s t) H n). clear H. revert s t.
    induction n as [|n IH]; intros s t H; [exact I|].
    generalize (step n s t H). apply rel_mono. now intros []; cbn.
  Qed.

  (** [m] maps [f] over the elements, if it equals a [body] that does so for one layer. *)
  Lemma by_equation {X Y} (f : X -> Y) (m body : T X -> T Y) :
    (forall s, related eq (m s) (body s)) ->
    (forall s, out Y (body s) = map G (maps f m) (out X s)) ->
    forall s, related (graph f) s (m s).
  Proof.
    intros equal unfolds s n. revert s. induction n as [|n IH]; intro s; [exact I|].
    apply (alike_trans (R := graph f) (Q := eq)) with (body s); [now intros x y z H <-| |].
    - cbn. rewrite unfolds. generalize (rel_graph G (maps f m) (out X s)). apply rel_mono.
      intros [] x y <-; [reflexivity|apply IH].
    - generalize (equal s (S n)). now apply alike_flip.
  Qed.

  Definition is_map (m : forall X Y, (X -> Y) -> T X -> T Y) : Prop :=
    forall X Y f s, related (graph f) s (m X Y f s).

  Lemma map_related {X Y} (m : (X -> Y) -> T X -> T Y) :
    (forall f s, related (graph f) s (m f s)) ->
    forall (R : X -> X -> Prop) (Q : Y -> Y -> Prop) {f g s t},
      respects R Q f g -> related R s t -> related Q (m f s) (m g t).
  Proof.
    intros mapping R Q f g s t H K n.
    apply (alike_trans (R := fun y x => f x = y) (Q := fun x y => Q (f x) y)) with s.
    - now intros x y z <-.
    - generalize (mapping f s n). now apply alike_flip.
    - generalize (K n) (mapping g t n). apply alike_trans. intros x y z r <-. now apply H.
  Qed.

  Definition corecursor : Type := forall X S, (S -> layer G X S) -> S -> T X.

  Definition unfolds (into : corecursor) : Prop :=
    forall X S step s,
      out X (into X S step s) = map G (maps (fun x => x) (into X S step)) (step s).

  Context (into : corecursor) (out_into : unfolds into).

  Definition map_by_corec X Y (f : X -> Y) : T X -> T Y :=
    into Y (T X) (fun s => map G (maps f (fun t => t)) (out X s)).

  Lemma map_by_corec_is_map : is_map map_by_corec.
  Proof.
    intros X Y f s. apply (related_coind _ (graph (map_by_corec X Y f))); [|reflexivity].
    intros u ? <-. unfold map_by_corec at 2. rewrite out_into.
    generalize (rel_graph G (maps f (fun t : T X => t)) (out X u)). apply rel_map_right.
    now intros [] x y <-.
  Qed.

  Section Gather.
    Context X (R : nat -> X -> X -> Prop).
    Let elements := sequence True R.
    Let tails := sequence True (fun n => related (R n)).
    Let sorted n := rels (R n) (related (R n)).

    Lemma chain_out (c : tails) :
      chain (fun n => rel G (sorted n)) (fun n => out X (proj1_sig c n)).
    Proof. intros n m le. now apply related_step, (proj2_sig c I). Qed.

    Definition gather_step (c : tails) : layer G elements tails :=
      map G (fun b => match b return sequence True (fun n => sorted n b) -> two elements tails b with
                      | true => fun g => g
                      | false => fun g => g
                      end)
        (gather G sorted (fun n => out X (proj1_sig c n)) (fun _ => chain_out c)).

    Lemma gather_related n (c : tails) :
      related (fun (g : elements) x => proj1_sig g n = x /\ chain R (proj1_sig g))
        (into elements tails gather_step c) (proj1_sig c n).
    Proof.
      apply (related_coind _ (fun s t => exists c, s = into _ _ gather_step c /\ t = proj1_sig c n));
        [clear c|eauto].
      intros ? ? (c & -> & ->). rewrite out_into.
      apply (rel_map_left G _ (R := rels (fun (g : elements) x => proj1_sig g n = x /\ chain R (proj1_sig g))
                                      (fun (d : tails) t => proj1_sig d n = t))).
      { intros [] x y H; [exact H|]. now exists x. }
      generalize (gather_rel G sorted _ (fun _ => chain_out c) (chain_out c) n). apply rel_map_left.
      intros [] x y H; [exact H|exact (proj1 H)].
    Qed.
  End Gather.

  (** The map is a parameter, since only a concrete [cofix] passes the guard checker inside the
      corecursor of a type that nests through this one. *)
  Definition coinductive_functor {m} (mapping : is_map m) : functor True unit.
  Proof.
    refine {|
      apply X := T (X tt);
      map _ _ f := m _ _ (f tt);
      rel _ _ R := related (R tt);
      gather X R c ok := into _ _ (gather_step (X tt) (fun n => R n tt)) (exist _ c ok) |}.
    - abstract (intros X Y f; apply mapping).
    - abstract (intros X Y R Q sub s t H n; exact (alike_flip (sub tt) n s t (H n))).
    - abstract (intros X Y Z R Q P sub s t u H K n;
        exact (alike_trans (sub tt) n s t u (H n) (K n))).
    - abstract (intros X Y R; apply related_coind; intros s t H;
        generalize (rel_meet G (fun n => related_step (H n))); apply rel_mono; now intros []).
    - abstract (intros X R c ok _ n; exact (gather_related _ _ n (exist _ c ok))).
  Defined.
End Coinductive.

(** The goal tells the map, before the tactic that proves it one runs. *)
Arguments map_related {G T} out {X Y m} & _ R Q {f g s t}.

(** ** The laws of a generated layer, whose fields are pairs that end in [unit] *)

Ltac open_match :=
  lazymatch goal with |- context [match ?s with _ => _ end] => View.open_subject s end;
  cbv beta iota zeta.

Ltac head_of t := lazymatch t with ?f _ => head_of f | _ => t end.
Ltac open_definition t := let named := head_of t in cbv beta delta [named].

Ltac inlined t := let opened := eval red in t in exact opened.

(** [build] makes a value of an existing type from a layer, with a function on each sort. *)
Ltac by_cofix out build :=
  let X := fresh "X" in let Y := fresh "Y" in let f := fresh "f" in
  let s := fresh "s" in let go := fresh "go" in
  let builds := fresh in
  assert (builds : forall X Y Z f go a, out Y (build X Y Z f go a) = map _ (maps f go) a)
    by (open_definition build; intros; repeat open_match; reflexivity);
  refine (@coinductive_functor _ _ out
            (fun X Y f => cofix go (s : Y) := build X X Y (fun x => x) go (f s)) _
            (fun X Y f => cofix go s := build X Y _ f go (out X s)) _);
  [ intros X Y f s; exact (builds X X Y (fun x => x) _ (f s))
  | intros X Y f;
    lazymatch goal with
    | |- forall s, related _ _ s (?m s) =>
        refine (by_equation out f m m (fun s => related_refl out _ _ eq_refl) _); intro s;
        exact (builds X Y _ f m (out X s))
    end ].

(** The existing type's equality, which [separates] links with its levels, implies [related eq]. *)
Ltac prove_equal out separates split :=
  let H := fresh in
  refine (by_levels out separates _ _ _); intros ? ? ? H; open_definition out; case (split _ _ _ H);
  intros; repeat first [assumption|exact (@eq_refl _ _)|constructor].

(** Both sides follow the first layer of [s]: its view, itself, or what its view looks at. *)
Ltac by_first_layer s :=
  first [ reflexivity
        | lazymatch goal with
          | |- _ = map _ _ (match ?seen with _ => _ end) =>
              first [ destruct seen; reflexivity
                    | destruct s; reflexivity
                    | open_definition seen; cbv zeta; solve [repeat first [reflexivity|open_match]] ]
          end ].

(** Proves that a function is the map from its [equation], where [equal] is the lemma of [prove_equal]. *)
Ltac prove_map equal equation :=
  let f := fresh in let s := fresh in
  intro f;
  lazymatch goal with
  | |- forall _, related ?out _ _ _ =>
      eapply (by_equation out f); intro s;
      [apply equal, equation|open_definition out; by_first_layer s]
  end.
