# Mutual types and mutual functions of the user's.
module: FoundMutual
preamble: |
  CoInductive ping := serve (n : nat) (p : pong) with pong := miss | hit (p : ping).
  CoFixpoint louder (p : ping) : ping := match p with serve n q => serve (S n) (echo q) end
  with echo (q : pong) : pong := match q with miss => miss | hit p => hit (louder p) end.
  Definition second (p : ping) := match p with serve _ (hit (serve n _)) => n | _ => 0 end.
definitions:
  - {name: rally, type: ping, body: serve 3 (hit (louder rally))}
checks:
  - second rally = 4
