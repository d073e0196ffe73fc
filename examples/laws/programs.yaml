module: Programs
doc: Programs that ask their environment through events. Monad.v proves laws about them.
types:
  - name: program
    params: [E: Type -> Type, R]
    constructors:
      - ret: [result: R]
      - step: [next: program E R]
      - ask: [implicit X: Type, event: E X, resume: X -> program E R]
definitions:
  - name: bind
    params: [E: Type -> Type, A, B]
    args: [p: program E A, k: A -> program E B]
    type: program E B
    body: |
      match p with
      | ret a => k a
      | step q => step (bind q k)
      | ask e h => ask e (fun x => bind (h x) k)
      end
  - name: forever
    params: [E: Type -> Type, A, B]
    args: [p: program E A]
    type: program E B
    body: bind p (fun _ => step (forever p))
