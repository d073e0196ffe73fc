#include "productivity/simplify.hpp"

#include <array>
#include <catch2/catch.hpp>
#include <random>

namespace cocogen::productivity {
namespace {

using Kind = Depth::Kind;

const Depth& shift() {
  static const Depth kShift =
      Depth::atom({core::make_variable(core::new_variable("k"), core::unknown_type())});
  return kShift;
}

Depth random_depth(std::mt19937& random, int height) {
  if (height == 0) {
    return std::array{Depth::level(), shift(),
                      Depth(static_cast<Number>(random() % 4))}[random() % 3];
  }
  constexpr std::array kKinds = {Kind::Succ, Kind::Pred, Kind::Add, Kind::Add, Kind::Sub,
                                 Kind::Sub,  Kind::Mul,  Kind::Div, Kind::Min, Kind::Max};
  const Kind kind = kKinds[random() % kKinds.size()];
  const Depth left = random_depth(random, height - 1);
  if (kind == Kind::Succ || kind == Kind::Pred) return Depth::of(kind, {left});
  return Depth::of(kind, {left, random_depth(random, static_cast<int>(random() % height))});
}

std::optional<Number> value(const Depth& depth, Number level, Number atom) {
  return depth.at(level, [&](const Depth& /*atom*/) { return Depth(atom); }).constant();
}

TEST_CASE("simplifying keeps a depth's value") {
  std::mt19937 random(1);  // NOLINT(cert-msc51-cpp,cert-msc32-c)
  for (int trial = 0; trial < 300; ++trial) {
    const Depth depth = random_depth(random, 4);
    const Depth simpler = simplified(depth);
    for (const auto& [level, atom] : {std::pair(0, 0), {0, 3}, {1, 1}, {5, 2}, {9, 0}}) {
      REQUIRE(value(depth, level, atom).has_value());
      REQUIRE(value(simpler, level, atom) == value(depth, level, atom));
    }
  }
}

TEST_CASE("like terms are collected, and a lesser sum is dropped") {
  const Depth once = plus(Depth::level(), shift());
  CHECK(simplified(plus(once, shift())) == plus(Depth::level(), times(2, shift())));
  CHECK(simplified(Depth::of(Kind::Max, {once, succ(once)})) == plus(once, 1));
  CHECK(simplified(minus(minus(Depth::level(), shift()), shift())) ==
        minus(Depth::level(), times(2, shift())));
}

}  // namespace
}  // namespace cocogen::productivity
