# Primitive records, built with a match inside the record and taken apart through the constructor.
module: RecordStyle
preamble: |
  Variant stepF (T : Type) := stop | wait (n : nat) (t : T).
  Arguments stop {T}. Arguments wait {T}.
  CoInductive slow := wrap { open : stepF slow }.
  CoFixpoint bump (s : slow) : slow :=
    {| open := match open s with stop => stop | wait n t => wait (S n) (bump t) end |}.
  CoFixpoint copy (s : slow) : slow :=
    match s with wrap stop => wrap stop | wrap (wait n t) => wrap (wait n (copy t)) end.
  Definition second (s : slow) := match s with wrap (wait _ (wrap (wait n _))) => n | _ => 0 end.
  Set Primitive Projections.
  CoInductive flow := { first : nat; rest : flow }.
  CoFixpoint more (s : flow) : flow := let (a, r) := s in {| first := S a; rest := more r |}.
definitions:
  - {name: rising, type: slow, body: "{| open := wait 1 (bump (copy rising)) |}"}
  - {name: nats, type: flow, body: "{| first := 0; rest := more nats |}"}
checks:
  - second rising = 2
  - first (rest (rest nats)) = 2
