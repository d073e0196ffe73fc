#include "rocq/paper/arrow.hpp"

#include <algorithm>
#include <utility>

namespace cocogen::rocq::paper {
namespace {

using Kind = Arrow::Kind;

std::vector<Arrow> factors(Arrow arrow) {
  if (arrow.is(Kind::Compose)) return std::move(arrow.parts);
  std::vector<Arrow> alone;
  if (!arrow.is(Kind::Identity)) alone.push_back(std::move(arrow));
  return alone;
}

Arrow composition(std::vector<Arrow> parts) {
  if (parts.empty()) return {};
  return parts.size() == 1 ? std::move(parts.front()) : Arrow{Kind::Compose, std::move(parts)};
}

bool starts_with(const Arrow& arrow, Kind kind) {
  return arrow.is(Kind::Compose) && arrow.parts.back().is(kind);
}

Arrow after_first_step(Arrow arrow) {
  arrow.parts.pop_back();
  return composition(std::move(arrow.parts));
}

Arrow binary(Kind kind, Arrow left, Arrow right) {
  Arrow both{kind};
  both.parts.push_back(std::move(left));
  both.parts.push_back(std::move(right));
  return both;
}

}  // namespace

bool Arrow::is_second_order() const {
  return kind == Kind::Self || std::ranges::any_of(parts, &Arrow::is_second_order);
}

Arrow compose(Arrow outer, Arrow inner) {
  std::vector<Arrow> parts = factors(std::move(outer));
  for (Arrow& part : factors(std::move(inner))) parts.push_back(std::move(part));
  return composition(std::move(parts));
}

Arrow pair(Arrow left, Arrow right) {
  if (starts_with(left, Kind::First) && starts_with(right, Kind::Second) &&
      !left.is_second_order() && !right.is_second_order()) {
    return binary(Kind::Product, after_first_step(std::move(left)),
                  after_first_step(std::move(right)));
  }
  return binary(Kind::Pair, std::move(left), std::move(right));
}

Arrow tuple_of(std::vector<Arrow> parts) {
  Arrow whole = std::move(parts.front());
  for (std::size_t i = 1; i < parts.size(); ++i)
    whole = pair(std::move(whole), std::move(parts[i]));
  return whole;
}

Arrow component(std::size_t position, std::size_t count) {
  std::vector<Arrow> steps(count - 1 - position, Arrow{Kind::First});
  if (position > 0) steps.insert(steps.begin(), Arrow{Kind::Second});
  return composition(std::move(steps));
}

std::vector<Arrow> stages(const Arrow& composition) {
  if (!composition.is_second_order()) return composition.parts;
  std::vector<Arrow> found;
  for (const Arrow& part : composition.parts) {
    if (found.empty() || found.back().is_second_order() || part.is_second_order()) {
      found.push_back(part);
    } else {
      found.back() = compose(std::move(found.back()), part);
    }
  }
  return found;
}

}  // namespace cocogen::rocq::paper
