module: StreamChildren
doc: A tree whose children form a stream, and its map. The preamble shows that streams are a functor.
imports: [../basic/streams.yaml]
requires: [CHP.Functor.Sequence, CHP.Type.Nested]
preamble: |
  Definition tabulate {X} (k : nat -> X) : nat -> stream X :=
    stream_corec (fun n => scons_view (k n) (S n)).

  Definition streams : Sequence.sequence_type :=
    Sequence.streams stream (@shead) (@stail) (@tabulate) (fun _ _ _ => eq_refl) (fun _ _ _ => eq_refl).

  Lemma streams_extensional : Sequence.extensional streams.
  Proof. apply Sequence.streams_extensional. exact (@stream_coind). Qed.

  Definition stream_functor : Nested.former := Sequence.sequence_spf streams streams_extensional.

  Lemma stream_functor_map X Y (f : X -> Y) s : smap f s = Nested.nested_map stream_functor f s.
  Proof.
    apply streams_extensional. intro n.
    etransitivity; [|symmetry; apply (Sequence.element_tabulate streams)].
    revert s. induction n as [|n IH]; intro s; rewrite smap_eq; [reflexivity|apply IH].
  Qed.
functors:
  - name: stream
    instance: stream_functor
    map: smap
types:
  - name: fan
    params: [A]
    constructors:
      - spread: [tip: A, blades: stream (fan A)]
definitions:
  - name: fan_map
    params: [A, B]
    args: [g: A -> B, t: fan A]
    type: fan B
    body: spread (g (tip t)) (smap (fan_map g) (blades t))
  - name: multiples
    doc: The children of n are its multiples.
    args: [n: nat]
    type: fan nat
    body: spread n (smap (fun k => multiples (k * n)) (from 1))
  - name: deeper
    doc: Each level adds one more to everything below it. The call is under two maps.
    type: fan nat
    body: spread 0 (smap (fun k => fan_map (Nat.add k) deeper) (from 1))
checks:
  - take 4 (smap tip (blades (fan_map S (multiples 3)))) = [4; 7; 10; 13]
  - take 3 (smap tip (blades (shead (stail (blades deeper))))) = [3; 4; 5]
