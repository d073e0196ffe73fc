# run: cocogen eval "$SPEC" 'if decided then 1 else 2'
module: Example
preamble: |
  Lemma decided : {True} + {False}.
  Proof. left. exact I. Qed.
