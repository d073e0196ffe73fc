(** * The streams of the paper's introduction, and [fib] *)
Local Set Warnings "-notation-for-abbreviation".
Require Import CHP.Coco Examples.library.Streams.

Local Notation nats := (streamC nat).

Definition s2F : nats --> nats := scons ∘ (cconst 0 ⊗ (smap S ∘ smap S)).
Definition s3F : nats --> nats := scons ∘ (cconst 0 ⊗ (scons ∘ (cconst 1 ⊗ stail))).
Definition s4F : nats --> nats := scons ∘ (shead ⊗ (scons ∘ (cconst 1 ⊗ stail))).
Definition s5F : nats --> nats := scons ∘ (cconst 0 ⊗ (scons ∘ (shead ⊗ stail))).

Program Definition s2 : <[nats]> := cfixpoint s2F _.
Next Obligation. coauto. Qed.

Program Definition s3 : <[nats]> := cfixpoint s3F _.
Next Obligation. coauto. Qed.

Program Definition s5 : <[nats]> := cfixpoint s5F _.
Next Obligation. coauto. Qed.

(** [coauto] fails on [s4F], and rightly: its first element is whatever that of its argument is. *)
Lemma s4F_not_productive : ~ productive (uniform_Z 1) s4F.
Proof.
  intro H. destruct (productive_uniformly _ _ H 1 (repeat 0) (repeat 1) I) as [heads _].
  discriminate heads.
Qed.

Definition fibF : nats --> nats :=
  scons ∘ (cconst 0 ⊗ (scons ∘ (cconst 1 ⊗ (zip (fun p => fst p + snd p) ∘ (cid ⊗ stail))))).

Program Definition fib : <[nats]> := cfixpoint fibF _.
Next Obligation. coauto. Qed.
