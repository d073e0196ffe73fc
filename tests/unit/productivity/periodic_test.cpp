#include <algorithm>
#include <catch2/catch.hpp>

#include "productivity/depth.hpp"
#include "productivity/sampling.hpp"
#include "random_maps.hpp"

namespace cocogen::productivity {
namespace {

constexpr int kTrials = 300;
constexpr Number kLevels = 400;

bool agrees(const Periodic& map, const Periodic::Function& expected) {
  for (Number level = 0; level < kLevels; ++level) {
    if (map(level) != expected(level)) return false;
  }
  return true;
}

TEST_CASE("operations on periodic maps are pointwise") {
  test::RandomMaps random(1);
  for (int trial = 0; trial < kTrials; ++trial) {
    const Periodic a = random.monotone();
    const Periodic b = random.monotone();
    const Number k = 1 + random.below(5);
    CAPTURE(trial);
    REQUIRE(agrees(a + b, [&](Number n) { return a(n) + b(n); }));
    REQUIRE(agrees(a - b, [&](Number n) { return std::max<Number>(a(n) - b(n), 0); }));
    REQUIRE(agrees(max(a, b), [&](Number n) { return std::max(a(n), b(n)); }));
    REQUIRE(agrees(min(a, b), [&](Number n) { return std::min(a(n), b(n)); }));
    REQUIRE(agrees(a / k, [&](Number n) { return a(n) / k; }));
    REQUIRE(agrees(a.after(b), [&](Number n) { return a(b(n)); }));
    Number highest = 0;
    REQUIRE(agrees((a - b).monotone(),
                   [&](Number n) { return highest = std::max(highest, a(n) - b(n)); }));
  }
}

TEST_CASE("the order of periodic maps finds the first level above") {
  test::RandomMaps random(2);
  for (int trial = 0; trial < kTrials; ++trial) {
    const Periodic a = random.monotone();
    const Periodic b = random.monotone();
    const Number first = random.below(9);
    Number level = first;
    while (level < kLevels && a(level) <= b(level)) ++level;
    CAPTURE(trial);
    REQUIRE(first_above(a, b, first).value_or(kLevels) == level);
  }
}

TEST_CASE("a formula has the table that it was made from") {
  test::RandomMaps random(3);
  for (int trial = 0; trial < kTrials; ++trial) {
    const Periodic map = random.monotone();
    const Number first = random.below(4);
    CAPTURE(trial);
    REQUIRE(Depth::formula(map, first).closed().value().from(first) == map.from(first));
  }
}

TEST_CASE("a line is written as one") {
  const Depth half = Depth::of(Depth::Kind::Div, {plus(Depth::level(), 1), 2});
  CHECK(Depth::formula(half.closed().value(), 0) == half);
}

TEST_CASE("a table beyond the limit is refused") {
  CHECK_THROWS_AS(Periodic::identity() / (2 * kMaxTable), TooIrregular);
}

TEST_CASE("sampling tells a bounded use of data from an unbounded one") {
  const Depth k = Depth::atom({core::make_variable(core::new_variable("k"), core::unknown_type())});
  const Sampled behind = sample(minus(Depth::level(), succ(k))).value();
  CHECK(behind.bounded);
  CHECK(behind.most == Periodic::identity() - Periodic::constant(1));
  CHECK_FALSE(sample(plus(Depth::level(), k)).value().bounded);
  // An excess at early levels alone must not be carried to later ones.
  CHECK(sample(minus(1, pred(Depth::level()))).value().most.from(2).is_zero());
}

}  // namespace
}  // namespace cocogen::productivity
