module: Ticks
preamble: "CoInductive clock := stop | tick (rest : clock)."
types:
  - {name: clock, existing: true, constructors: [stop: [], tick: [rest: clock]]}
definitions:
  - name: halve
    args: [c: clock]
    type: clock
    body: match c with tick (tick d) => tick (halve d) | _ => stop end
