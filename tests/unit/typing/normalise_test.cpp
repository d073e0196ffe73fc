#include <catch2/catch.hpp>

#include "typing/elaborated.hpp"

namespace cocogen::typing::test {
namespace {

std::string normal(const std::string& args, const std::string& body) {
  return Elaborated(only(args, "nat", body)).body();
}

TEST_CASE("a flat match only goes through the view") {
  CHECK(normal("n: nat, l: colist nat", "match n, l with S k, cocons a _ => a | _, _ => 0 end") ==
        "match n, colist_view l with | S k, cocons_view a _ => a | _, _ => 0 end");
}

TEST_CASE("a match on data or on an existing type stays as written") {
  const std::string body = "match x with | c (c y) => 0 | other => 1 end";
  CHECK(Elaborated("types: [{name: t, existing: true, constructors: [c: [d: t], e: []]}]\n" +
                   only("x: t", "nat", body))
            .body() == body);
  CHECK(normal("n: nat", "match n with 0 | 1 => 0 | m => m end") ==
        "match n with | (0 | 1) => 0 | m => m end");
}

TEST_CASE("destructuring binders become matches") {
  CHECK(normal("pat: nat", "(fun '(a, b) => pat) p") ==
        "(fun pat1 => match pat1 with | (a, b) => pat end) p");
  CHECK(normal("", "let (a, b) := p in a") == "let (a, b) := p in a");
  CHECK(normal("x: stream nat", "let (a, _) := x in a") ==
        "match stream_view x with | scons_view a _ => a end");
}

TEST_CASE("if and records on codata become matches and constructors") {
  CHECK(normal("l: colist nat", "if l then 0 else 1") ==
        "match colist_view l with | conil_view => 0 | cocons_view _ _ => 1 end");
  CHECK(normal("x: stream nat", "shead {| stail := x; shead := 1 |}") == "shead (scons 1 x)");
}

TEST_CASE("nested constructors get a match each") {
  CHECK(normal("l: colist nat", "match l with cocons a (cocons b _) => a + b | _ => 0 end") ==
        "match colist_view l with | cocons_view a part => match colist_view part with "
        "| cocons_view b _ => a + b | _ => 0 end | _ => 0 end");
}

TEST_CASE("a named default is bound to the scrutinee") {
  CHECK(normal("l: colist nat", "match l with conil => 0 | other => size other end") ==
        "match colist_view l with | conil_view => 0 | _ => let other := l in size other end");
}

TEST_CASE("a field's name does not capture a name of another clause") {
  CHECK(normal("a: nat, l: colist nat", "match l with cocons a conil => a | _ => a end") ==
        "match colist_view l with | cocons_view part part1 => match colist_view part1 with "
        "| conil_view => let a := part in a | _ => a end | _ => a end");
}

TEST_CASE("a default that its branch makes redundant is left out") {
  CHECK(normal("o: option (colist bool)",
               "match o with Some (cocons true _) => 1 | Some (cocons false _) => 2 | Some conil "
               "=> 3 | _ => 4 end") ==
        "match o with | Some part => match colist_view part with | cocons_view true _ => 1 "
        "| cocons_view false _ => 2 | conil_view => 3 end | _ => 4 end");
}

TEST_CASE("a default after unknown constructors cannot be redundant") {
  CHECK(normal("o: option (stream t)", "match o with Some (scons (A _) _) => 1 | _ => 2 end") ==
        "match o with | Some part => match stream_view part, Datatypes.true with "
        "| scons_view (A _) _, Datatypes.true => 1 | _, _ => 2 end | _ => 2 end");
}

TEST_CASE("a name that may be a library's constructor stays a pattern, and hides no clause") {
  CHECK(normal("x: stream t",
               "match x with scons red (scons a _) => g a | scons Blue _ => g Blue | _ => 3 end") ==
        "match stream_view x with | scons_view part part1 => "
        "match part, stream_view part1, Datatypes.true with | red, scons_view a _, Datatypes.true "
        "=> g a "
        "| Blue, _, Datatypes.true => g Blue | _, _, _ => 3 end end");
}

TEST_CASE("a new variable is not named as a constructor is") {
  const Elaborated spec("preamble: Inductive t := part.\n" +
                        only("x: stream t", "nat", "match x with scons _ (scons _ _) => 0 end"));
  CHECK(spec.body().starts_with("match stream_view x with | scons_view _ part1 =>"));
}

TEST_CASE("a number that leaves its constructor keeps its scope") {
  CHECK(normal("x: stream Z", "match x with scons 0 (scons _ _) => 1 | _ => 2 end")
            .find("| 0%Z, scons_view _ _ => 1") != std::string::npos);
}

TEST_CASE("alternatives on codata become rows") {
  CHECK(normal("l: colist nat", "match l with conil | cocons 0 _ => 0 | _ => 1 end") ==
        "match colist_view l with | conil_view => 0 | cocons_view 0 _ => 0 | _ => 1 end");
}

}  // namespace
}  // namespace cocogen::typing::test
