(** * A space under the names of a generated type *)
Require Import CHP.Level.Space.

(** The space [built], with [T] and [upto] for its type and its relation. Every proof about a
    definition converts between the two, which then takes one step. *)
Ltac space T upto built :=
  exact (let s := built in
         Build_space T upto (agree_graded s) (settles s) (chain_settles s) (limit s)
           (limit_agree s) (delay s) (delay_agree s)).
