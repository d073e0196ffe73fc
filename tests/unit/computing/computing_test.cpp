#include <catch2/catch.hpp>

#include "computing/delays.hpp"
#include "computing/reach.hpp"
#include "computing/unrolling.hpp"
#include "lowered.hpp"

namespace cocogen::test {
namespace {

constexpr int kWithoutEnd = computing::Copies::kWithoutEnd;

void analyse(const Lowered& spec, productivity::Analysis& analysis) {
  Diagnostics diagnostics;
  for (const auto& module : spec.program().modules) analysis.add(*module, diagnostics);
}

computing::Copies copies(const Lowered& spec) {
  productivity::Analysis analysis;
  analyse(spec, analysis);
  return computing::Unrolling(analysis).copies(spec.group());
}

// The exponent for a stream `f`, which may call a function `g` from streams to streams.
int exponent(const std::string& body, const std::string& helper = "x",
             const std::string& args = "") {
  const Lowered spec(only(args, "stream nat", body) +
                     entry("g", "x: stream nat", "stream nat", helper));
  return copies(spec).exponent;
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
  const auto of = [](const std::string& keys) { return copies(Lowered(keys)).exponent; };
  CHECK(of(only("", "list (stream nat)", "[scons 0 (hd z f)]")) == 0);
  CHECK(of(only("n: nat", "stream nat", "smap S (f n)", "hypotheses: [H: n < 0]")) == 0);
}

TEST_CASE("OCaml cannot put off a value of an existing type with several constructors") {
  const auto of = [](const std::string& existing) {
    return copies(Lowered("types: [{name: t, existing: " + existing +
                          ", constructors: [stop: [], more: [next: t]"
                          "]}]\n" +
                          only("", "t", "more (g f)") + entry("g", "x: t", "t", "x")));
  };
  CHECK(of("false") == computing::Copies{kWithoutEnd, false});
  CHECK(of("true") == computing::Copies{kWithoutEnd, true});
}

TEST_CASE("OCaml runs the limit where a match would go down through the copies") {
  const auto of = [](const std::string& body) {
    return copies(
        Lowered("types: [{name: proc, constructors: [done: [], wait: [next: proc], "
                "ask: [X: Type, k: X -> proc]]}]\n" +
                only("", "proc", body) +
                entry("bind", "p: proc, h: unit -> proc", "proc",
                      "match p with done => h tt | wait q => wait (bind q h) "
                      "| ask X k => ask X (fun x => bind (k x) h) end")));
  };
  CHECK(of("wait (bind done (fun _ => f))") == computing::Copies{kWithoutEnd, false});
  CHECK(of("wait (bind f (fun _ => done))") == computing::Copies{kWithoutEnd, true});
  CHECK(of("wait (bind done (fun _ => bind f (fun _ => f)))") ==
        computing::Copies{kWithoutEnd, true});
}

TEST_CASE("a knot is left untied only if a demand that is proved by hand may read it") {
  const std::string stated = "demand: [x: level], demand_lemma: by_hand";
  const std::string helpers = entry("g", "x: stream nat", "stream nat", "x", stated) +
                              entry("through", "x: stream nat", "stream nat", "g x") +
                              entry("constant", "", "stream nat", "scons 0 (g constant)");
  const auto rests = [&](const std::string& body, const std::string& more = "") {
    const Lowered spec(only("x: stream nat", "stream nat", body, more) + helpers);
    productivity::Analysis analysis;
    analyse(spec, analysis);
    return computing::may_read_own_knot(spec.group(), analysis);
  };
  CHECK(rests("scons 0 (through (f x))"));
  CHECK_FALSE(rests("scons (shead constant) (smap S (f x))"));
  CHECK_FALSE(rests("scons 0 (smap S (f x))", stated));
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
