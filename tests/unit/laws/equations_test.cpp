#include <catch2/catch.hpp>

#include "lowered.hpp"
#include "rocq/laws/termination.hpp"

namespace cocogen::rocq::laws {
namespace {

using test::entry;
using test::Lowered;
using test::only;
using Lines = std::vector<std::string>;

// The constructors of each case, with a `!` if its equation could loop.
Lines cases_of(const std::string& keys) {
  const Lowered spec(keys);
  Lines all;
  for (const ArgumentCase& taken : argument_cases(spec.definition())) {
    std::string& line = all.emplace_back();
    for (const Choice& choice : taken.choices) line += (line.empty() ? "" : " ") + choice.name;
    if (!Termination().is_safe(spec.group(), spec.definition(), taken)) line += "!";
  }
  return all;
}

bool tail_is_safe(const std::string& args, const std::string& body, const std::string& more = "") {
  const Lowered spec(only(args, "stream nat", body) + more);
  return Termination().is_safe(spec.group(), spec.definition(), 1);
}

TEST_CASE("A definition has a case for each constructor that decides its matches") {
  CHECK(cases_of(only("n: nat, l: colist nat", "colist nat",
                      "match n, l with S k, cocons a r => cocons a (f k r) | _, _ => conil end")) ==
        Lines{"S cocons", "S conil", "O"});
  CHECK(cases_of(only("n: nat", "colist nat", "cocons n (f n)")).empty());
}

TEST_CASE("The value on a constructor is safe only if its calls are on the fields") {
  const auto with_tail = [](const std::string& tail) {
    return cases_of(
        only("l: colist nat", "colist nat",
             "match l with conil => conil | cocons a r => cocons a (" + tail + ") end"));
  };
  CHECK(with_tail("f r") == Lines{"conil", "cocons"});
  CHECK(with_tail("f l") == Lines{"conil", "cocons!"});
  CHECK(with_tail("f (cocons a r)") == Lines{"conil", "cocons!"});
}

TEST_CASE("What a destructor gives is safe only if nothing reads a call in it") {
  CHECK(tail_is_safe("", "scons 0 (smap S f)"));
  CHECK(tail_is_safe("x: stream nat", "scons 0 (f (stail (stail x)))"));
  CHECK_FALSE(tail_is_safe("", "scons 0 (scons 1 (stail f))"));
  CHECK_FALSE(tail_is_safe("", "smap S (scons 0 f)"));
  const std::string skip =
      entry("skip", "x: stream nat", "stream nat", "scons 0 (skip (stail (stail x)))");
  CHECK_FALSE(tail_is_safe("", "scons 0 (skip f)", skip));
}

}  // namespace
}  // namespace cocogen::rocq::laws
