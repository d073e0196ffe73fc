-- timing (extracted | direct) SEQUENCE COUNT prints the processor time that it takes to walk to the
-- last of COUNT elements, and that element. Both sides share the extracted arithmetic.
import Control.Exception (evaluate)
import qualified Extracted as E
import System.CPUTime (getCPUTime)
import System.Environment (getArgs)
import Text.Printf (printf)

data Stream = Cons {first :: E.N, rest :: Stream}

scaled :: E.Positive -> Stream -> Stream
scaled k s = Cons (E.times (E.Npos k) (first s)) (scaled k (rest s))

added :: Stream -> Stream -> Stream
added s t = Cons (E.plus (first s) (first t)) (added (rest s) (rest t))

merge :: Stream -> Stream -> Stream
merge s t = case E.order (first s) (first t) of
  E.Lt -> Cons (first s) (merge (rest s) t)
  E.Eq -> Cons (first s) (merge (rest s) (rest t))
  E.Gt -> Cons (first t) (merge s (rest t))

fib, hamming :: Stream
fib = Cons E.N0 (Cons (E.Npos E.XH) (added fib (rest fib)))
hamming = Cons (E.Npos E.XH) (merge (by (E.XO E.XH)) (merge (by (E.XI E.XH)) (by (E.XI (E.XO E.XH)))))
  where
    by k = scaled k hamming

-- Reads every digit, so that none is left unevaluated.
digest :: E.N -> Int
digest E.N0 = 0
digest (E.Npos digits) = go 1 digits
  where
    go total (E.XO more) = (go $! 3 * total) more
    go total (E.XI more) = (go $! 3 * total + 1) more
    go total E.XH = total

time :: (s -> E.N) -> (s -> s) -> s -> Int -> IO ()
time element next stream count = do
  start <- getCPUTime
  value <- evaluate (walk count stream)
  end <- getCPUTime
  printf "%.6f %d\n" (fromIntegral (end - start) / 1e12 :: Double) value
  where
    walk left s =
      let value = digest (element s)
       in value `seq` if left == 1 then value else walk (left - 1) (next s)

main :: IO ()
main = do
  [side, name, count] <- getArgs
  let walking = case (side, name) of
        ("extracted", "fib") -> time E.head_of E.tail_of E.the_fib
        ("extracted", _) -> time E.head_of E.tail_of E.the_hamming
        (_, "fib") -> time first rest fib
        _ -> time first rest hamming
  walking (read count)
