(* timing (extracted | direct) SEQUENCE COUNT prints the processor time that it takes to walk to the
   last of COUNT elements, and a digest of that element. Both sides share the extracted arithmetic. *)
module E = Extracted

module Direct = struct
  type 'a cell = Cons of 'a * 'a cell Lazy.t

  let head (lazy (Cons (a, _))) = a
  let tail (lazy (Cons (_, s))) = s
  let rec map f s = lazy (Cons (f (head s), map f (tail s)))
  let rec zip f s t = lazy (Cons (f (head s) (head t), zip f (tail s) (tail t)))
  let rec interleave s t = lazy (Cons (head s, interleave t (tail s)))

  let rec merge s t =
    lazy
      (match E.order (head s) (head t) with
      | E.Lt -> Cons (head s, merge (tail s) t)
      | E.Eq -> Cons (head s, merge (tail s) (tail t))
      | E.Gt -> Cons (head t, merge s (tail t)))

  let one = E.Npos E.XH
  let scaled k = map (E.times (E.Npos k))
  let rec fib = lazy (Cons (E.N0, lazy (Cons (one, zip E.plus fib (tail fib)))))

  let rec hamming =
    lazy
      (let twice, thrice, five_times = E.(XO XH, XI XH, XI (XO XH)) in
       Cons (one, merge (scaled twice hamming) (merge (scaled thrice hamming) (scaled five_times hamming))))

  let rec thue_morse =
    lazy (Cons (false, interleave (map not thue_morse) (lazy (Lazy.force (tail thue_morse)))))
end

let time head tail stream =
  let rec walk count s =
    let element = head s in
    if count = 1 then element else walk (count - 1) (tail s)
  in
  let start = Sys.time () in
  let last = walk (int_of_string Sys.argv.(3)) stream in
  let seconds = Sys.time () -. start in
  let digest = Digest.string (Marshal.to_string last [ Marshal.No_sharing ]) in
  Printf.printf "%.6f %s\n" seconds (Digest.to_hex digest)

let () =
  match (Sys.argv.(1), Sys.argv.(2)) with
  | "extracted", "fib" -> time E.head_of E.tail_of E.the_fib
  | "extracted", "hamming" -> time E.head_of E.tail_of E.the_hamming
  | "extracted", "thue_morse" -> time E.head_of E.tail_of E.the_thue_morse
  | "direct", "fib" -> Direct.(time head tail fib)
  | "direct", "hamming" -> Direct.(time head tail hamming)
  | "direct", "thue_morse" -> Direct.(time head tail thue_morse)
  | _ -> exit 2
