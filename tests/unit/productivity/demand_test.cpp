#include <catch2/catch.hpp>

#include "explain/words.hpp"
#include "lowered.hpp"
#include "productivity/bounds.hpp"
#include "productivity/group.hpp"

namespace cocogen::test {
namespace {

using productivity::Depth;

// What `f` reads of its last arg, or else why it is refused.
std::string demand(const std::string& args, const std::string& body, const std::string& more = "") {
  const Lowered spec(only(args, "stream nat", body, more));
  productivity::Analysis analysis;
  Diagnostics diagnostics;
  analysis.add(*spec.definition().module->imports.front(), diagnostics);
  const productivity::Member& f = analysis.add(spec.group(), diagnostics).members.front();
  if (diagnostics.failed()) return std::string(diagnostics.all().front().kind.id);
  if (f.whole.back()) return "all";
  const auto& read = f.summary.front().back().front();
  return read ? explain::words_for(read->depth, 1, *f.definition) : "nothing";
}

TEST_CASE("demand flows through constructors, destructors and calls") {
  CHECK(demand("x: stream nat", "scons 0 x") == "n - 1");
  CHECK(demand("x: stream nat", "smap S (stail (stail x))") == "n + 2");
  CHECK(demand("x: stream nat", "scons (shead x) (f x)") == "1");
  CHECK(demand("x: stream nat", "scons 0 (f x)") == "nothing");
  CHECK(demand("x: stream nat", "mystery x") == "all");
}

TEST_CASE("a recursive demand is a least fixed point") {
  CHECK(demand("x: stream nat", "scons (shead x) (f (stail (stail x)))") == "2 * n - 1");
  CHECK(demand("x: stream nat", "scons (shead x) (scons 0 (f (stail x)))") == "(n + 1) / 2");
  CHECK(demand("k: nat, x: stream nat", "match k with O => x | S j => f j (stail x) end",
               "struct: k") == "n + k");
}

TEST_CASE("a level that needs itself is refused") {
  CHECK(demand("x: stream nat", "scons 0 (stail (f x))") == "not-productive");
  CHECK(demand("x: stream nat", "scons 0 (mystery (f x))") == "call-needed-whole");
  CHECK(demand("x: stream nat", "stail x", "demand: [x: level]") == "demand-too-small");
}

TEST_CASE("a bound is certain only if it holds for every value of the data") {
  const Depth k = Depth::atom({core::make_variable(core::new_variable("k"), core::unknown_type())});
  const Depth level = Depth::level();
  CHECK(is_certainly_at_most(minus(level, k), level, 0));
  CHECK(is_certainly_at_most(plus(level, Depth::of(Depth::Kind::Mod, {k, 3})), plus(level, 2), 0));
  CHECK_FALSE(is_certainly_at_most(plus(level, minus(k, 37)), level, 0));
}

}  // namespace
}  // namespace cocogen::test
