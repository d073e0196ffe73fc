(*cocogen measure: n *)
Lemma easy : True.
