module: Always
preamble: "CoInductive always : Prop := again (a : always)."
definitions:
  - {name: proof, type: always, body: again (id proof)}
