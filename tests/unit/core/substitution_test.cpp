#include "core/substitution.hpp"

#include <catch2/catch.hpp>

#include "lowered.hpp"

namespace cocogen::test {
namespace {

// The body of `f x y`, with `y` for `x`.
std::string with_y_for_x(const std::string& body) {
  const Lowered spec(only("x: nat, y: nat", "nat", body));
  const core::Definition& f = spec.definition();
  return text_of(core::substitute(f.body, {{f.args[0].variable.id, f.args[1].use()}}), "CHP.");
}

TEST_CASE("substitution captures no variable") {
  CHECK(with_y_for_x("x + (let x := 1 in x)") == "y + (let x := 1 in x)");
  CHECK(with_y_for_x("let y := 1 in x + y") == "let y'1 := 1 in y + y'1");
  CHECK(with_y_for_x("match x with S y => x + y | O => 0 end") ==
        "match y with | S y'1 => y + y'1 | O => 0 end");
}

TEST_CASE("terms are the same up to the names of bound variables") {
  const Lowered spec(only("x: nat", "_", "(fun a => a + x, fun b => b + x, fun b => x + b)"));
  const core::Terms& outer = spec.definition().body->parts;
  CHECK(core::same_term(outer[1]->parts[1], outer[1]->parts[2]));
  CHECK_FALSE(core::same_term(outer[1]->parts[2], outer[2]));
}

}  // namespace
}  // namespace cocogen::test
