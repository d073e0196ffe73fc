(** * Spaces: what a CTT denotes at its uniform levels

    Fixed points need no more of a type than this record, and nothing here needs an axiom. *)
Require Import CHP.Level.Graded.

(** A value that is computed when first forced, and then kept. *)
CoInductive lazy (X : Type) : Type := Ready : X -> lazy X.
Arguments Ready {X}.

Definition force {X : Type} (l : lazy X) : X := match l with Ready x => x end.
Definition suspend {X : Type} (f : unit -> X) : lazy X := cofix later := Ready (f tt).

(** As [suspend], but normalising it does not apply [f] to [a], since they are the cofix's args. *)
Definition defer {A X : Type} : (A -> X) -> A -> lazy X := cofix later f a := Ready (f a).

Record space : Type := {
  carrier :> Type;
  agree : nat -> carrier -> carrier -> Prop;
  agree_graded : graded agree;
  (** What [limit] must know of a sequence to be defined at all. Only an existential field, whose
      limit transports along equal shapes, needs more than [True]. *)
  settles : (nat -> carrier) -> Prop;
  chain_settles : forall c, chain agree c -> settles c;
  limit : forall c, settles c -> carrier;
  limit_agree : forall c ok, chain agree c -> forall n, agree n (limit c ok) (c n);
  (** Puts off the work until a layer is looked at. [vm_compute] is strict, and without this an
      iterate would read far beyond its demand. *)
  delay : lazy carrier -> carrier;
  delay_agree : forall n l, agree n (delay l) (force l)
}.

(** Any sequence has a limit, though only that of a chain means something. *)
Definition total (S : space) : Prop := forall c, settles S c.
