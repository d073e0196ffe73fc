#include "typing/seed.hpp"

#include <catch2/catch.hpp>

#include "typing/elaborated.hpp"
#include "typing/guard.hpp"

namespace cocogen::typing::test {
namespace {

// Without `Datatypes.`, and without the ascription around it.
std::string seed_of(const std::string& keys) {
  const Elaborated spec(keys);
  const std::optional<Code> seed = find_seed(spec.definition());
  std::string text = seed ? one_line(seed->str()) : "(none : ";
  const std::string qualifier = "Datatypes.";
  for (std::size_t at = text.find(qualifier); at != std::string::npos; at = text.find(qualifier)) {
    text.erase(at, qualifier.size());
  }
  return text.substr(1, text.rfind(" : ") - 1);
}

std::string repeating(const std::string& element) {
  return "(stream_corec (fun _ : unit => (scons_view " + element + " tt)) tt)";
}

bool guarded(const std::string& keys) {
  return is_guarded(Elaborated(keys).module().groups.back());
}

TEST_CASE("a seed is the stated one, an arg, or a finite value") {
  CHECK(seed_of(only("x: stream nat", "stream nat", "f x", "seed: stail x")) == "(stail x)");
  CHECK(seed_of(only("x: stream nat", "stream nat", "f x")) == "x");
  CHECK(seed_of(only("", "nat -> colist A * list A", "f", "params: [A]")) ==
        "(fun given => (pair conil nil))");
}

TEST_CASE("a seed is made from what the args give") {
  CHECK(seed_of(only("g: A -> B, p: nat * stream A", "stream B", "f g p", "params: [A, B]")) ==
        repeating("(g (shead (snd p)))"));
}

TEST_CASE("a seed is made from the body, without its calls") {
  CHECK(seed_of(only("", "stream Q", "(scons (inject 1) f)%Q")) == repeating("((inject 1)%Q)"));
  CHECK(seed_of(only("x: A + A", "stream A",
                     "match x with inl a => scons a (f x) | inr b => scons b (f x) end",
                     "params: [A]")) ==
        "(match x with | inl a => " + repeating("a") + " | inr b => " + repeating("b") + " end)");
}

TEST_CASE("a seed is made from the body of another member") {
  CHECK(seed_of("definitions:\n" + entry("f", "n: nat", "stream t", "g (S n)") +
                entry("g", "m: nat", "stream t", "scons (tag m) (f m)")) ==
        "((fun (m : nat) => " + repeating("(tag m)") + ") (S n))");
}

TEST_CASE("a seed is made from an earlier definition, at the types of the args") {
  CHECK(
      seed_of("definitions:\n" +
              entry("pick", "x: T + T", "T", "match x with inl a | inr a => a end", "params: [T]") +
              entry("f", "y: A + A", "stream A", "f y", "params: [A]")) == repeating("(pick y)"));
}

TEST_CASE("a type that may be empty has no seed") {
  CHECK(seed_of(only("", "stream A", "f", "params: [A]")) == "none");
}

TEST_CASE("an existing type's seed is a native cofixpoint") {
  CHECK(seed_of("types: [{name: t, existing: true, constructors: [c: [n: nat, d: t]]}]\n" +
                only("", "t", "f")) == "(cofix again_t : t := (c O again_t))");
}

TEST_CASE("calls directly under constructors are guarded") {
  CHECK(guarded(only("n: nat", "stream nat",
                     "let m := S n in if b then scons 0 (f m) else scons 0 (scons 1 (f n))")));
  CHECK(guarded(only("l: colist nat", "colist nat",
                     "match l with conil => l | cocons a t => cocons a (f t) end")));
  CHECK(guarded("types: [{name: t, constructors: [c: [d: nat -> t]]}]\n" +
                only("n: nat", "t", "c (fun m => f m)")));
}

TEST_CASE("a test that Rocq can evaluate must not choose a bare variable") {
  CHECK(guarded(
      only("n: nat, x: stream nat", "stream nat", "scons 0 (if n =? 0 then x else f n x)")));
  CHECK_FALSE(guarded(only("x: stream nat", "stream nat", "scons 0 (if 1 =? 1 then x else f x)")));
  CHECK_FALSE(guarded(
      only("x: stream nat", "stream nat", "let b := true in scons 0 (if b then x else f x)")));
}

TEST_CASE("no other call is guarded") {
  const std::string body =
      GENERATE("f x", "scons 0 (smap S (f x))", "scons 0 (f (f x))", "scons (shead (f x)) x",
               "let y := f x in scons 0 y", "if b then scons 0 (f x) else f x",
               "scons 0 (match f x with scons _ t => t end)", "scons 0 ((fun y => y) (f x))");
  CHECK_FALSE(guarded(only("x: stream nat", "stream nat", body)));
  CHECK_FALSE(
      guarded("types: [{name: t, constructors: [c: [d: list t]]}]\n" + only("", "t", "c [f]")));
  CHECK_FALSE(guarded(only("", "nat -> stream nat", "fun n => scons n (f n)")));
}

}  // namespace
}  // namespace cocogen::typing::test
