(** * What is asked of one dimension, as a function of the level wanted

    These are closed expressions, so comparing two of them is a computation. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Import PeanoNat List Lia.
Require Import CHP.Certificate.Demand.

(** From level [since] on, this [extent] is read. *)
Record ask : Set := Ask { since : nat; extent : demand }.

Definition asks : Set := list ask.

(** 0 if nothing is read at level [n], and otherwise one more than the greatest depth. *)
Definition ask_reach (n : nat) (a : ask) : nat := if n <? since a then 0 else S (eval n (extent a)).

Fixpoint reach (n : nat) (s : asks) : nat :=
  match s with nil => 0 | a :: rest => Nat.max (ask_reach n a) (reach n rest) end.

Lemma reach_in n s a : In a s -> ask_reach n a <= reach n s.
Proof. induction s as [|b s IH]; [easy|]. intros [->|H%IH]; cbn [reach]; lia. Qed.

Lemma reach_witness n s k :
  reach n s = S k -> exists a, In a s /\ since a <= n /\ eval n (extent a) = k.
Proof.
  induction s as [|a s IH]; [easy|]. cbn [reach].
  destruct (Nat.max_dec (ask_reach n a) (reach n s)) as [-> | ->].
  - unfold ask_reach. destruct (Nat.ltb_spec n (since a)); [easy|]. intros [= E].
    exists a. cbn. auto.
  - intros (b & found & H)%IH. exists b. cbn. auto.
Qed.

Lemma reach_asked n s a : In a s -> since a <= n -> eval n (extent a) < reach n s.
Proof.
  intros H%(reach_in n) late. unfold ask_reach in H. destruct (Nat.ltb_spec n (since a)); lia.
Qed.

(** ** Union

    An ask that another one includes is dropped. This keeps the lists short, however many paths
    lead to an input. *)

Definition includes (b a : ask) : bool :=
  if since b <=? since a then quickly_covered (since a) (extent a) (extent b) else false.

Lemma includes_reach n a b : includes b a = true -> ask_reach n a <= ask_reach n b.
Proof.
  unfold includes, ask_reach. destruct (Nat.leb_spec (since b) (since a)); [|easy].
  intro covers. pose proof (quickly_covered_sound _ _ _ covers n).
  destruct (Nat.ltb_spec n (since a)), (Nat.ltb_spec n (since b)); lia.
Qed.

Fixpoint insert (a : ask) (s : asks) : asks :=
  match s with
  | nil => a :: nil
  | b :: rest =>
      if includes b a then s else if includes a b then insert a rest else b :: insert a rest
  end.

Definition union (s t : asks) : asks := fold_right insert t s.

Lemma reach_insert n a s : reach n (insert a s) = Nat.max (ask_reach n a) (reach n s).
Proof.
  induction s as [|b s IH]; [reflexivity|]. cbn [insert].
  destruct (includes b a) eqn:E; [apply (includes_reach n) in E; cbn [reach]; lia|].
  destruct (includes a b) eqn:F; [apply (includes_reach n) in F|]; cbn [reach]; lia.
Qed.

Lemma reach_union n s t : reach n (union s t) = Nat.max (reach n s) (reach n t).
Proof.
  induction s as [|a s IH]; [reflexivity|]. unfold union in *. cbn [fold_right reach].
  rewrite reach_insert. lia.
Qed.

(** ** Composition *)

Fixpoint substitute (g d : demand) : demand :=
  match g with
  | Level => d
  | Const k => Const k
  | Succ a => Succ (substitute a d)
  | Pred a => Pred (substitute a d)
  | Plus a b => Plus (substitute a d) (substitute b d)
  | Minus a k => Minus (substitute a d) k
  | Times k a => Times k (substitute a d)
  | TimesBy a k => TimesBy (substitute a d) k
  | Div a k => Div (substitute a d) k
  | Min k a => Min k (substitute a d)
  end.

Lemma eval_substitute n g d : eval n (substitute g d) = eval (eval n d) g.
Proof. induction g; cbn [substitute eval]; congruence. Qed.

Definition shortened (d : demand) : demand :=
  match shift_of d with Some (cut, add) => Plus (Minus Level cut) (Const add) | None => d end.

Lemma eval_shortened n d : eval n (shortened d) = eval n d.
Proof.
  unfold shortened. destruct (shift_of d) as [[cut add]|] eqn:E; [|reflexivity].
  symmetry. exact (shift_of_spec d cut add E n).
Qed.

(** Passes the levels from [n] on at which [d] is less than [least], at most [fuel] of them. *)
Fixpoint first_reaching (least : nat) (d : demand) (fuel n : nat) : nat :=
  match fuel with
  | 0 => n
  | S rest => if eval n d <? least then first_reaching least d rest (S n) else n
  end.

Lemma first_reaching_le least d n : least <= eval n d ->
  forall fuel start, start <= n -> first_reaching least d fuel start <= n.
Proof.
  intro enough. induction fuel as [|fuel IH]; intros start le; [exact le|]. cbn [first_reaching].
  destruct (Nat.ltb_spec (eval start d) least); [|exact le]. apply IH.
  destruct (Nat.eq_dec start n); [subst|]; lia.
Qed.

(** Asks [g] of what [a] asks, wherever that is [least] or more. *)
Definition follow (least : nat) (g : demand) (a : ask) : asks :=
  let d := extent a in
  let start := first_reaching least d (64 * least) (since a) in
  if (if eval start d <? least then quickly_covered start (Succ d) (Const least) else false)
  then nil
  else Ask start (shortened (substitute g d)) :: nil.

Definition through (least : nat) (g : demand) (s : asks) : asks :=
  union (flat_map (follow least g) s) nil.

Lemma reach_through n least g s k :
  k < reach n s -> least <= k -> eval k g < reach n (through least g s).
Proof.
  intros below enough. destruct (reach n s) as [|top] eqn:E; [lia|].
  apply reach_witness in E as (a & found & late & <-).
  pose proof (eval_monotone g k (eval n (extent a)) ltac:(lia)) as grows.
  pose proof (first_reaching_le least (extent a) n ltac:(lia) (64 * least) _ late) as started.
  unfold through. rewrite reach_union, Nat.max_0_r. apply (Nat.le_lt_trans _ _ _ grows).
  rewrite <- eval_substitute, <- eval_shortened.
  refine (reach_asked n _ (Ask _ _) _ started). apply in_flat_map. exists a. split; [exact found|].
  unfold follow. cbv zeta. destruct (_ <? least); [|now left].
  destruct (quickly_covered _ _ _) eqn:never; [|now left].
  apply (quickly_covered_sound _ _ _ never) in started. cbn [eval] in started. lia.
Qed.

(** Depth 0, at the levels where [s] asks anything. *)
Definition shallow (s : asks) : asks := through 0 (Const 0) s.

Lemma reach_shallow n s : 0 < reach n s -> 0 < reach n (shallow s).
Proof. intro H. exact (reach_through n 0 (Const 0) s 0 H (le_n 0)). Qed.

Lemma all_included n b s : forallb (includes b) s = true -> reach n s <= ask_reach n b.
Proof.
  induction s as [|a s IH]; [cbn; lia|]. intros [H%(includes_reach n) K%IH]%andb_prop.
  cbn [reach]. lia.
Qed.
