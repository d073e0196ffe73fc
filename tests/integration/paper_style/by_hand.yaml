module: ByHand
doc: No spec can see into `ahead`, but its productivity is proved in the paper's sense.
imports: [../../../examples/basic/streams.yaml]
preamble: |
  Require CHP.Coco.
  Module Hand.
    Import CHP.Coco.
    Definition nats : CTT := ltac:(ctt_of (@stream_upto nat)).
    Lemma hidden : { f : nats --> nats | productive (uniform_Z (-1)) f }.
    Proof.
      exists stail. apply uniform_Z_intro. intros n x y same.
      apply (stail_productive n), (same (S n)). Lia.lia.
    Qed.
    Definition skip : stream nat -> stream nat := proj1_sig hidden.
    Definition skip_productive : productive (C1 := nats) (C2 := nats) (uniform_Z (-1)) skip :=
      proj2_sig hidden.
  End Hand.
definitions:
  - name: ahead
    args: [x: stream nat]
    type: stream nat
    body: Hand.skip x
    demand: [x: level + 1]
    demand_lemma: Hand.skip_productive
  - name: echo
    type: stream nat
    body: scons 0 (scons 1 (ahead echo))
