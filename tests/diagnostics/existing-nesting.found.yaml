module: Roses
preamble: "CoInductive rose := bloom (children : list rose)."
definitions:
  - {name: twins, type: rose, body: bloom (cons twins (cons twins nil))}
