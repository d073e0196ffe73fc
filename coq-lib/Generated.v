(** * The environment of generated sentences

    A preamble, an import or a library may change how Rocq reads sentences. Generated modules and
    sections import this file, which restores the defaults until their end. It defines no name. *)

#[export] Unset Implicit Arguments.
#[export] Unset Maximal Implicit Insertion.
#[export] Unset Primitive Projections.
#[export] Unset Universe Polymorphism.
#[export] Unset Universe Minimization ToSet.
#[export] Unset Uniform Inductive Parameters.
#[export] Unset Program Mode.
#[export] Unset Mangle Names.
#[export] Unset Default Proof Using.
#[export] Set Warnings "-abstract-large-number".
#[export] Set Elimination Schemes.
#[export] Set Default Proof Mode "Classic".
#[export] Set Default Goal Selector "1".

(** The arithmetic of demands, as in [(2 * level + 1)%chp]. It is the standard one even where a
    library such as MathComp has changed [nat_scope]. *)
Declare Scope chp_scope.
Delimit Scope chp_scope with chp.
Notation "n + m" := (Nat.add n%chp m%chp) (only parsing) : chp_scope.
Notation "n - m" := (Nat.sub n%chp m%chp) (only parsing) : chp_scope.
Notation "n * m" := (Nat.mul n%chp m%chp) (only parsing) : chp_scope.
Notation "n / m" := (Nat.div n%chp m%chp) (only parsing) : chp_scope.
Number Notation nat Nat.of_num_uint Nat.to_num_uint (abstract after 5001) : chp_scope.
