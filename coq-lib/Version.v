(** * The version of the interface between generated files and this library

    A generated file starts with [Require CHP.Version.] and then names the version that it was
    generated for: [Local Definition needs_library := CHP.Version.library_1.]

    After an incompatible change, add [library_2] and turn the old name into an abbreviation that
    fails with [outdated], as [library_0] does. A file that is older than the library then stops on
    its first lines with that message. One that is newer stops there too, because the reference
    [CHP.Version.library_2] is not found. *)

Local Set Warnings "-notation-for-abbreviation".
Definition library_1 : unit := tt.

Ltac outdated :=
  fail 100 "This file was generated for an incompatible version of the library CHP."
    "Run cocogen generate again".

Notation library_0 := ltac:(outdated) (only parsing).
