(** * A productivity that is proved by hand, as the demand that a spec states *)
Local Set Warnings "-deprecated-from-Coq".
Require Import CHP.Level.Relator CHP.Type.CTT CHP.Level.Level CHP.Level.Equality.
Require Import CHP.Productivity.Productivity CHP.Productivity.Uniform CHP.Tactics.Walk.
Require CHP.Certificate.Refined.
Local Open Scope coco_scope.

(** What the standard productivity [p] asks of two inputs, for the uniform level [n]. *)
Definition supplies {C1 C2} (p : productivity C1 C2) n (x y : sem C1) : Prop :=
  alike p (each n) x y.

Lemma by_supply {C1 C2} {p} {f : C1 --> C2} (H : productive p f) n x y :
  supplies p n x y -> equpto (each n) (f x) (f y).
Proof. apply H. Qed.

Lemma supplies_same {C1 C2} (p : productivity C1 C2) n x : supplies p n x x.
Proof. intros l _. apply equpto_refl. Qed.

Lemma supplies_uniform {C1 C2} f n d (x y : sem C1) :
  equpto (each d) x y -> (forall k, f n = Some k -> k <= d) -> supplies (@uniform C1 C2 f) n x y.
Proof.
  intros same enough l [asked _]. destruct (asked n (level_le_refl _)) as (k & E%enough & le).
  exact (equpto_le _ _ _ _ (level_le_trans _ _ _ le (each_le _ _ E)) same).
Qed.

Lemma supplies_halves {C1 C2 C3} f n x x' y y' :
  supplies (@uniform C1 C3 f) n x x' -> supplies (@uniform C2 C3 f) n y y' ->
  supplies (@uniform (C1 × C2) C3 f) n (x, y) (x', y').
Proof.
  intros one other l [asked _].
  assert (part : forall C (a : level C), (forall m, l ⊑ each m -> a ⊑ each m) ->
    @uniform C C3 f a (each n)).
  { intros C a below. apply uniform_intro; [apply each_bounded|]. intros m le.
    destruct (asked m le) as (k & E & K). eauto. }
  apply equpto_prod. split; [apply one|apply other]; apply part; intros m le;
    apply (halves_le _ _ le).
Qed.

Lemma supplies_case {C1 C2 C3} (p : productivity C1 C3) (q : productivity C2 C3) n x x' y y' :
  supplies p n x x' -> supplies q n y y' -> supplies (pcase p q) n (x, y) (x', y').
Proof.
  intros one other [k|] asked; [|easy]. destruct asked as [[Hp|Hp] [Hq|Hq]]; split;
    first [exact (one _ Hp) | exact (other _ Hq) | cbn; rewrite ?Hp, ?Hq; apply equpto_bot].
Qed.

Ltac supply :=
  lazymatch goal with
  | |- supplies _ _ ?x ?x => apply supplies_same
  | |- supplies (pcase _ _) _ (_, _) _ => apply supplies_case; supply
  | |- supplies (uniform _) _ (_, _) _ => apply supplies_halves; supply
  | |- @supplies ?C1 ?C2 (uniform ?f) ?n ?x ?y =>
      match goal with same : ?R x y |- _ =>
        match R with context [?d] =>
          lazymatch type of d with nat => idtac end;
          apply (@supplies_uniform C1 C2 f n d x y same); intros; arithmetic
        end
      | _ => fail 1 "the lemma's productivity reads more of" x "than the demand gives"
      end
  | |- @supplies ?C1 ?C2 ?p ?n ?x ?y =>
      let body := eval red in p in change (@supplies C1 C2 body n x y); supply
  end.

(** The input of a function between CTTs, with a hole for each part of a tuple. *)
Ltac blank C :=
  lazymatch C with
  | prodC ?C1 ?C2 => let a := blank C1 in let b := blank C2 in uconstr:((a, b))
  | _ => uconstr:(_)
  end.

Ltac instantiate_all fact :=
  lazymatch type of fact with
  | forall _, _ =>
      let more := fresh in
      epose proof (fact _) as more; clear fact; rename more into fact; instantiate_all fact
  | _ => idtac
  end.

(** Proves [T_upto n (f x) (f x')] from the hypotheses on the arguments, if [lemma] says, after some
    quantifiers, that [f] has a standard productivity. *)
Ltac by_productive lemma :=
  intros;
  let fact := fresh in
  epose proof lemma as fact;
  instantiate_all fact;
  lazymatch type of fact with @productive ?C1 ?C2 ?p ?f =>
    let x := blank C1 in
    let y := blank C1 in
    first [refine (by_supply fact _ x y _) | refine (by_supply fact _ _ _ _)]
  end;
  supply.

#[global] Hint Extern 1 (Refined.follows_from ?lemma _) =>
  unfold Refined.follows_from; by_productive lemma : stated_demand.
