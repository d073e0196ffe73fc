#include <catch2/catch.hpp>

#include "computing/delays.hpp"
#include "computing/unrolling.hpp"
#include "lowered.hpp"

namespace cocogen::test {
namespace {

constexpr int kWithoutEnd = computing::Unrolling::kWithoutEnd;

// The exponent for a stream `f`, which may call a function `g` from streams to streams.
int exponent(const std::string& body, const std::string& helper = "x",
             const std::string& args = "") {
  const Lowered spec(only(args, "stream nat", body) +
                     entry("g", "x: stream nat", "stream nat", helper));
  return computing::Unrolling().exponent(spec.group());
}

std::string delayed(const std::string& args, const std::string& body) {
  const Lowered spec(only(args, "stream nat", body));
  return text_of(computing::with_delays(spec.definition()), "CHP.Fixpoint.Shared.");
}

TEST_CASE("a body that forces nothing early is unrolled") {
  CHECK(exponent("scons 0 (smap S f)") == kWithoutEnd);
  CHECK(exponent("g f", "scons 0 (smap S x)") == kWithoutEnd);
  CHECK(exponent("let y := smap S f in scons 0 (g y)") == kWithoutEnd);
  CHECK(exponent("scons 0 (g f)", "scons (shead x) (g (stail x))") == kWithoutEnd);
  CHECK(exponent("scons (shead x) (smap S (f (stail (stail x))))", "x", "x: stream nat") ==
        kWithoutEnd);
}

TEST_CASE("a body that forces its own result early is a limit") {
  CHECK(exponent("scons 0 (scons 1 (stail f))") == 0);
  // Extracted to OCaml, this `g` matches as soon as it is called.
  CHECK(exponent("scons 0 (g f)", "match x with scons a t => scons a (g t) end") == 0);
  CHECK(exponent("scons 0 (scons (shead f) f)") == 0);
  CHECK(exponent("let h := shead f in scons 0 (scons h f)") == 0);
  CHECK(exponent("scons 0 (hd f (map stail [scons 1 f; f]))") == 0);
  CHECK(exponent("scons 0 ((fun y => scons (shead y) y) f)") == 0);
}

TEST_CASE("so is one that passes its result to a function that forces it early") {
  CHECK(exponent("scons 0 (g f)", "scons (shead x) x") == 0);
  CHECK(exponent("g f", "scons 0 (scons (shead x) (g (stail x)))") == 0);
  CHECK(exponent("g f", "match x with scons a t => scons 0 (scons a (g t)) end") == 0);
  CHECK(exponent("scons 0 (scons (shead x) (f (f x)))", "x", "x: stream nat") == 0);
}

TEST_CASE("a result that cannot wait, or may stall, is a limit") {
  const auto of = [](const std::string& keys) {
    return computing::Unrolling().exponent(Lowered(keys).group());
  };
  CHECK(of(only("", "list (stream nat)", "[scons 0 (hd z f)]")) == 0);
  CHECK(of(only("n: nat", "stream nat", "smap S (f n)", "hypotheses: [H: n < 0]")) == 0);
}

TEST_CASE("codata is put off only where evaluating it could force something") {
  CHECK(delayed("x: stream nat", "scons (shead x) (f (stail x))") ==
        "scons (shead x) (f (stail x))");
  CHECK(delayed("", "scons 0 (smap S (stail f))") == "scons 0 (smap S (later (fun _ => stail f)))");
  CHECK(delayed("n: nat", "scons 0 (f (shead (f n)))") ==
        "scons 0 (later (fun _ => f (shead (f n))))");
  CHECK(delayed("n: nat", "smap S (scons n (f n))") == "later (fun _ => smap S (scons n (f n)))");
}

}  // namespace
}  // namespace cocogen::test
