#include "productivity/guard.hpp"

#include <catch2/catch.hpp>

#include "lowered.hpp"

namespace cocogen::test {
namespace {

bool guarded(const std::string& keys) {
  return productivity::is_guarded(Lowered(keys).group());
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
}  // namespace cocogen::test
