module: Series
doc: Formal power series over any operations. Inverse.v proves laws about them in a ring.
imports: [stream]
context:
  - R: Type
  - zero: R
  - one: R
  - plus: R -> R -> R
  - times: R -> R -> R
  - minus: R -> R
definitions:
  - name: scalar
    args: [r: R]
    type: Stream R
    body: Cons r (scalar zero)
  - name: sum
    args: [s: Stream R, t: Stream R]
    type: Stream R
    body: Cons (plus (hd s) (hd t)) (sum (tl s) (tl t))
  - name: scale
    args: [r: R, s: Stream R]
    type: Stream R
    body: Cons (times r (hd s)) (scale r (tl s))
  - name: product
    args: [s: Stream R, t: Stream R]
    type: Stream R
    body: Cons (times (hd s) (hd t)) (sum (product (tl s) t) (scale (hd s) (tl t)))
  - name: inverse
    doc: The inverse of s, if i is that of its constant term.
    args: [i: R, s: Stream R]
    type: Stream R
    body: Cons i (scale (minus i) (product (tl s) (inverse i s)))
