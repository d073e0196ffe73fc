#include "combinators/decompose.hpp"

#include <catch2/catch.hpp>

#include "combinators/lets.hpp"
#include "lowered.hpp"

namespace cocogen::test {
namespace {

using combinators::NeededWhole;

struct Decomposed {
  explicit Decomposed(const std::string& body, const std::string& args = "x: stream nat")
      : spec(only(args, "stream nat", body)) {
    const core::Definition& f = spec.definition();
    form = combinators::decompose(f, combinators::inline_closures(f.body), {{&f}, {}, whole});
  }
  [[nodiscard]] std::string text() const { return text_of(form.term, "CHP.Certificate.Form."); }

  Lowered spec;
  NeededWhole whole;
  combinators::Form form;
};

TEST_CASE("a body of known calls is its own form") {
  CHECK(Decomposed("scons 0 (smap S (f (stail x)))").text() == "scons 0 (smap S (f (stail x)))");
}

TEST_CASE("data that is read from codata is bound around its use") {
  CHECK(Decomposed("scons (shead x + 1) x").text() ==
        "cread (shead x) (fun read'v1 => scons (read'v1 + 1) x)");
}

TEST_CASE("a let of codata is shared, and each branch is numbered") {
  CHECK(Decomposed("let y := stail x in if b then y else x").text() ==
        "clet (stail x) (fun y'it => if b then cbranch 0%nat y'it else cbranch 1%nat x)");
}

TEST_CASE("a closure is inlined whatever its variables are called") {
  CHECK(Decomposed("let g := fun y : stream nat => scons n y in fun_of 0 (let n := 1 in g z)",
                   "n: nat")
            .text() == "fun_of 0 (let n'1 := 1 in let y : stream nat := z in scons n y)");
}

TEST_CASE("codata that a host function gets is needed whole") {
  const Decomposed given("scons 0 (mystery (stail x))");
  REQUIRE(given.whole.size() == 1);
  CHECK(given.whole.begin()->first == combinators::source_of(given.spec.definition().args[0]));
  CHECK(given.whole.begin()->second.reader->global->name == "mystery");
  CHECK(Decomposed("scons 0 (mystery (f x))").form.whole_calls.size() == 1);
}

}  // namespace
}  // namespace cocogen::test
