module: Tries
doc: Formal languages as infinite tries. Arden.v proves laws about them.
requires: [Coq.Bool.Bool]
types:
  - name: trie
    params: [A]
    constructors:
      - node: [nullable: bool, after: A -> trie A]
definitions:
  - name: empty
    doc: The language with no word.
    params: [A]
    type: trie A
    body: node false (fun _ => empty)
  - name: union
    params: [A]
    args: [l: trie A, m: trie A]
    type: trie A
    body: node (nullable l || nullable m) (fun a => union (after l a) (after m a))
  - name: concat
    params: [A]
    args: [l: trie A, m: trie A]
    type: trie A
    body: |
      node (nullable l && nullable m)
        (fun a => union (concat (after l a) m) (if nullable l then after m a else empty))
  - name: star
    params: [A]
    args: [l: trie A]
    type: trie A
    body: node true (fun a => concat (after l a) (star l))
