(** * Combinators of generated forms

    A combinator form is the user's body, with its variables kept and these combinators at the
    places where the certificate needs a name. Each unfolds to nothing, so Rocq checks by
    conversion that the form is the body. *)

(** Binds data, which may have been read from codata: the paper's uncurry. *)
Definition cread {A B : Type} (value : A) (rest : A -> B) : B := rest value.
Arguments cread {A B} & value rest.

(** Binds codata once, however often it is used: the paper's pairing with the identity. *)
Definition clet {A B : Type} (value : A) (rest : A -> B) : B := rest value.
Arguments clet {A B} & value rest.

(** Stands around codata that is applied to data: the paper's exponent application. *)
Definition capply {A : Type} (application : A) : A := application.
Arguments capply {A} & application.

(** One branch of a case analysis: one side of the paper's copairing. *)
Definition cbranch {A : Type} (row : nat) (body : A) : A := body.
Arguments cbranch {A} & row body.

(** Stands around a variable that replaces a matched term, as Rocq compiles a match on a variable
    in another way. *)
Definition held {A : Type} (value : A) : A := value.

(** Conversion opens these before the terms around them, but after the names of whole bodies. *)
Global Strategy -10 [cread clet capply cbranch held].
