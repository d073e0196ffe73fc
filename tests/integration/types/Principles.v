(** Users' proofs, from the module type alone. *)
From Gen Require Import Declared.

Module Proofs (Import Types : DeclaredType).
  Definition smap {A B} (g : A -> B) : stream A -> stream B :=
    stream_corec (fun s => scons_view (g (shead s)) (stail s)).

  Lemma smap_id {A} (s : stream A) : smap (fun e => e) s = s.
  Proof.
    apply (stream_coind (fun t u => t = smap (fun e => e) u)); [|reflexivity].
    intros t u ->. unfold smap. now rewrite stream_corec_eq, shead_scons, stail_scons.
  Qed.

  Definition copy {A} : colist A -> colist A := colist_corec colist_view.

  Lemma copy_id {A} (l : colist A) : copy l = l.
  Proof.
    apply (colist_coind (fun m k => m = copy k)); [|reflexivity].
    intros m k ->. unfold copy. rewrite colist_corec_eq.
    destruct (colist_view k); rewrite ?colist_view_conil, ?colist_view_cocons; now constructor.
  Qed.

  Lemma empty_or_not {A} (l : colist A) : l = conil \/ exists e r, l = cocons e r.
  Proof. induction l using colist_case; eauto. Qed.

  Lemma apart (n : nat) (p : io nat) : ret n <> put n p.
  Proof. intro E. io_discriminate E. Qed.

  Lemma same_children n m l k : node n l = node m k -> l = k.
  Proof. intro E. apply (node_inj E). Qed.

  Lemma rose_rebuilt t : children (node (label t) (children t)) = children t.
  Proof. now rewrite <- rose_eta. Qed.

  Definition copy_tree : tree -> tree := tree_corec tree_view forest_view.
  Definition copy_forest : forest -> forest := forest_corec tree_view forest_view.

  Lemma copy_tree_id t : copy_tree t = t.
  Proof.
    apply (tree_coind (fun s u => s = copy_tree u) (fun f g => f = copy_forest g)); [..|reflexivity].
    - intros s u ->. unfold copy_tree. induction u using tree_case.
      now rewrite tree_corec_eq, tree_view_branch, !weight_branch, !below_branch.
    - intros f g ->. unfold copy_forest. rewrite forest_corec_eq.
      destruct (forest_view g); rewrite ?forest_view_bare, ?forest_view_grow; now constructor.
  Qed.

  Lemma same_events {E R X} (e f : E X) (k l : X -> program E R) :
    perform e k = perform f l -> existT E X e = existT E X f.
  Proof. intro same. apply perform_inj in same. now injection same. Qed.

  (** What a certificate does with a match. *)
  Lemma append_productive {A} n (l l' m : colist A) : colist_upto (S n) l l' ->
    colist_upto (S n) (match colist_view l with conil_view => l | cocons_view e r => cocons e r end)
      (match colist_view l' with conil_view => l' | cocons_view e r => cocons e r end).
  Proof.
    intro same. CHP.Type.Split.on_views (colist_view_split same); [exact same|intros e r r' Hr].
    refine (cocons_productive _ _). exact Hr.
  Qed.
End Proofs.
