module: Nests
doc: Types that nest through other types, with no functor named.
requires: [Coq.Lists.List, Coq.Vectors.Vector]
preamble: |
  Export ListNotations.
  CoInductive flow (A : Type) := push { top : A; under : flow A }.
  Arguments push {A}. Arguments top {A}. Arguments under {A}.
  CoInductive lazy_list (A : Type) := ended | more (a : A) (l : lazy_list A).
  Arguments ended {A}. Arguments more {A}.
  CoInductive fan := spread { tip : nat; blades : flow fan }.
  CoInductive bush := twigs { size : nat; shoots : lazy_list bush }.
  Inductive pile (X : Type) := single (x : X) | heap (l r : pile X).
  Arguments single {X}. Arguments heap {X}.
types:
  - {name: flow, existing: true, params: [A], constructors: [push: [top: A, under: flow A]]}
  - name: lazy_list
    existing: true
    params: [A]
    constructors: [ended: [], more: [a: A, l: lazy_list A]]
  - {name: fan, existing: true, constructors: [spread: [tip: nat, blades: flow fan]]}
  - {name: bush, existing: true, constructors: [twigs: [size: nat, shoots: lazy_list bush]]}
  - {name: stream, params: [A], constructors: [scons: [shead: A, stail: stream A]]}
  - name: trie
    params: [K, A]
    constructors: [tip_of: [], fork: [mark: bool, item: A, below: K -> trie K A]]
  - {name: wide, constructors: [branch: [label: nat, kids: stream wide]]}
  - {name: deep, constructors: [nest: [depth: nat, inner: trie bool deep]]}
  - {name: term, constructors: [node: [arity: nat, weight: nat, args: Vector.t term arity]]}
  - name: pile
    existing: true
    inductive: true
    params: [X]
    constructors: [single: [x: X], heap: [l: pile X, r: pile X]]
  - {name: stack, constructors: [stacked: [height: nat, parts: pile stack]]}
definitions:
  - {name: naturals, args: [n: nat], type: flow nat, body: push n (naturals (S n))}
  - name: flow_map
    params: [A, B]
    args: [f: A -> B, s: flow A]
    type: flow B
    body: push (f (top s)) (flow_map f (under s))
  - name: lazy_map
    params: [A, B]
    args: [f: A -> B, l: lazy_list A]
    type: lazy_list B
    body: match l with ended => ended | more a r => more (f a) (lazy_map f r) end
  - {name: from, args: [n: nat], type: stream nat, body: scons n (from (S n))}
  - name: smap
    params: [A, B]
    args: [f: A -> B, s: stream A]
    type: stream B
    body: scons (f (shead s)) (smap f (stail s))
  - name: trie_map
    params: [K, A, B]
    args: [f: A -> B, t: trie K A]
    type: trie K B
    body: |
      match t with
      | tip_of => tip_of
      | fork m a k => fork m (f a) (fun key => trie_map f (k key))
      end
  - name: multiples
    args: [n: nat]
    type: fan
    seed: fan_corec (fun n => spread_view n (naturals n)) 0
    body: spread n (flow_map (fun k => multiples (k * n)) (naturals 1))
  - name: taller
    args: [b: bush]
    type: bush
    body: twigs (S (size b)) (lazy_map taller (shoots b))
  - name: powers
    args: [n: nat]
    type: wide
    seed: wide_corec (fun n => branch_view n (from n)) 0
    body: branch n (smap (fun k => powers (k * n)) (from 2))
  - name: deeper
    args: [d: deep]
    type: deep
    body: nest (S (depth d)) (trie_map deeper (inner d))
  - name: heavier
    args: [t: term]
    type: term
    body: match t with node n w ts => node n (S w) (Vector.map heavier ts) end
  - name: tower
    args: [n: nat]
    type: stack
    body: stacked n (heap (single (tower (S n))) (single (tower 0)))
checks:
  - tip (top (under (blades (top (under (blades (multiples 3))))))) = 12
  - match shoots (taller (twigs 0 (more (twigs 4 ended) ended))) with more b _ => size b | _ => 0 end = 5
  - label (shead (stail (kids (shead (kids (powers 5)))))) = 30
  - match trie_view (inner (deeper (nest 0 (fork true (nest 6 tip_of) (fun _ => tip_of))))) with fork_view _ d _ => depth d | _ => 0 end = 7
  - match parts (tower 3) with heap (single s) _ => height s | _ => 0 end = 4
