(*cocogen type: nat *)
Definition one := 1.
