#include "seeds/find.hpp"

#include <catch2/catch.hpp>

#include "lowered.hpp"

namespace cocogen::test {
namespace {

std::string seed_of(const std::string& keys) {
  const Lowered spec(keys);
  const core::TermPtr seed = seeds::find(spec.definition(), spec.group());
  return seed ? text_of(seed, "Datatypes.") : "none";
}

std::string repeating(const std::string& element) {
  return "stream_corec (fun (_ : unit) => scons_view " + element + " tt) tt";
}

TEST_CASE("a seed is an arg or a finite value") {
  CHECK(seed_of(only("x: stream nat", "stream nat", "f x")) == "x");
  CHECK(seed_of(only("", "nat -> colist A * list A", "f", "params: [A]")) ==
        "fun given => pair conil nil");
}

TEST_CASE("a seed is made from what the args give") {
  CHECK(seed_of(only("g: A -> B, p: nat * stream A", "stream B", "f g p", "params: [A, B]")) ==
        repeating("(g (shead (snd p)))"));
}

TEST_CASE("a seed is made from the body, without its calls") {
  CHECK(seed_of(only("", "stream Q", "(scons (inject 1) f)%Q")) == repeating("(inject 1)%Q"));
  CHECK(seed_of(only("x: A + A", "stream A",
                     "match x with inl a => scons a (f x) | inr b => scons b (f x) end",
                     "params: [A]")) ==
        "match x with | inl a => " + repeating("a") + " | inr b => " + repeating("b") + " end");
}

TEST_CASE("a seed is made from the body of another member") {
  CHECK(seed_of("definitions:\n" + entry("f", "n: nat", "stream t", "g (S n)") +
                entry("g", "m: nat", "stream t", "scons (tag m) (f m)")) ==
        repeating("(tag (S n : nat))"));
}

TEST_CASE("a seed is made from an earlier definition, at the types of the args") {
  CHECK(
      seed_of("definitions:\n" +
              entry("pick", "x: T + T", "T", "match x with inl a | inr a => a end", "params: [T]") +
              entry("f", "y: A + A", "stream A", "f y", "params: [A]")) == repeating("(pick y)"));
}

TEST_CASE("a seed is made from the first layer that a helper gives") {
  CHECK(seed_of("definitions:\n" +
                entry("before", "b: box T, s: stream T", "stream T",
                      "match b with put a => scons a s end", "params: [T]") +
                entry("f", "c: box A", "stream A", "before c (f c)", "params: [A]")) ==
        "match c with | put a => " + repeating("a") + " end");
}

TEST_CASE("a seed goes into a layer for the variable that it binds") {
  CHECK(seed_of(R"(types:
  - {name: act, inductive: true, params: [A, X],
     constructors: [ask: [resume: A -> act A X], tell: [said: A, next: X]]}
  - {name: bot, params: [A], constructors: [boot: [plan: act A (bot A)]]}
)" + only("", "bot A", "boot (ask (fun a => tell a f))", "params: [A]")) ==
        "bot_corec (fun (_ : unit) => boot_view (ask (fun given => tell given tt))) tt");
}

TEST_CASE("a seed repeats an event of the body") {
  CHECK(seed_of(R"(types:
  - {name: t, existing: true, constructors: [Ask: [implicit X: Type, q: io X, k: X -> t]]}
)" + only("n: nat", "t", "Ask (wr n) (fun _ => f (S n))")) ==
        "cofix again : t := Ask (wr n) (fun given => again)");
}

TEST_CASE("a type that may be empty has no seed") {
  CHECK(seed_of(only("", "stream A", "f", "params: [A]")) == "none");
}

TEST_CASE("a standard value is not used for the user's type of that name") {
  CHECK(seed_of(only("", "stream N", "f")) == repeating("BinNums.N0"));
  CHECK(seed_of("preamble: Inductive N := one.\n" + only("", "stream N", "scons one f")) ==
        repeating("one"));
}

TEST_CASE("an existing type's seed is a native cofixpoint") {
  CHECK(seed_of("types: [{name: t, existing: true, constructors: [c: [n: nat, d: t]]}]\n" +
                only("", "t", "f")) == "cofix again : t := c O again");
}

}  // namespace
}  // namespace cocogen::test
