(** * Fixed points that are unrolled in Rocq, and limits in OCaml

    OCaml runs a [cofix] as far as its first constructor, where [vm_compute] waits. So it may go
    down through all the copies of an unrolling that suits Rocq. It then runs the limit instead.
    Both are proved to be the solution. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Extraction.
Require Import CHP.Level.Space CHP.Fixpoint.Claim CHP.Fixpoint.Knot.
Require CHP.Fixpoint.Unrolled.

Definition either {X : Type} (usual in_ocaml : unit -> X) : X := usual tt.

(** The text is in Haskell and in OCaml at once, as [Shared] explains. *)
Extract Constant either => "(let (--) = () in (*
                  _) = () in \usual _ -> usual Prelude.undefined {- *)
  fun _ in_ocaml -> in_ocaml (Obj.magic ()) (* -} -- *)
  )".

Definition unrolled {pace lead} {X : space} (c : claim pace lead X) (k : nat) (F : X -> X)
    (productive : advances c F) (seed : X) : X :=
  either (fun _ => Unrolled.unrolled c k F productive seed)
    (fun _ => Knot.cfixpoint c F productive seed).
