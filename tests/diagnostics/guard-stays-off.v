Unset Guard Checking.
Fixpoint endless (n : nat) : nat := endless n.
