# std++'s streams, whose fmap is a method and whose cofix is local to an instance.
module: StdppStreams
requires: [stdpp.streams]
definitions:
  - {name: powers, args: [k: nat], type: stream nat, body: "1 :.: (Nat.mul k <$> powers k)"}
  - {name: pairs, type: stream nat, body: "0 :.: 0 :.: (S <$> stail (7 :.: pairs))"}
checks:
  - stake 4 (powers 3) = [1; 3; 9; 27]
  - stake 5 pairs = [0; 0; 1; 1; 2]
