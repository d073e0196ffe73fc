module: Processor
doc: |
  Stream processors. A processor may go on for ever, but reads only finitely many elements before
  it writes one, because its steps are inductive.
imports: [basic/streams.yaml]
types:
  - name: step
    inductive: true
    params: [A, B, X]
    constructors:
      - Put: [output: B, next: X]
      - Get: [resume: A -> step A B X]
  - name: processor
    params: [A, B]
    constructors:
      - process: [first_step: step A B (processor A B)]
definitions:
  - name: reads
    doc: How many elements of the input the step reads before it writes.
    params: [A, B, X]
    args: [s: step A B X, input: stream A]
    type: nat
    struct: s
    body: |
      match s with
      | Put _ _ => 0
      | Get k => S (reads (k (shead input)) (stail input))
      end
  - name: writes
    doc: What it then writes.
    params: [A, B, X]
    args: [s: step A B X, input: stream A]
    type: B
    struct: s
    body: |
      match s with
      | Put b _ => b
      | Get k => writes (k (shead input)) (stail input)
      end
  - name: run_step
    params: [A, B]
    args: [s: step A B (processor A B), input: stream A]
    type: stream B
    measure: reads s input
    body: |
      match s with
      | Put b p => scons b (run_step (first_step p) input)
      | Get k => run_step (k (shead input)) (stail input)
      end
  - name: run
    params: [A, B]
    args: [p: processor A B, input: stream A]
    type: stream B
    body: run_step (first_step p) input
  - name: totals
    doc: Writes the sum of all that it has read.
    args: [total: nat]
    type: processor nat nat
    body: process (Get (fun a => Put (total + a) (totals (total + a))))
  - name: gaps
    doc: Reads two elements, and writes their difference and then their product.
    type: processor nat nat
    body: process (Get (fun a => Get (fun b => Put (b - a) (process (Put (a * b) gaps)))))
checks:
  - take 5 (run (totals 0) (from 1)) = [1; 3; 6; 10; 15]
  - take 4 (run gaps (smap (fun n => n * n) (from 1))) = [3; 4; 7; 144]
