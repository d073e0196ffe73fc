#include "productivity/simplify.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace cocogen::productivity {
namespace {

using Kind = Depth::Kind;

// `f_productive` of the first release has a depth unsimplified, so it stays so up to this size.
constexpr std::size_t kLong = 500;
constexpr std::size_t kMaxSums = 200;
constexpr std::size_t kMaxSize = 2000;

// A constant plus multiples of terms: the level, atoms, and whatever is not linear.
struct Sum {
  std::vector<std::pair<Depth, Number>> multiples = {};
  Number constant = 0;

  [[nodiscard]] Number factor_of(const Depth& term) const {
    const auto found = std::ranges::find(multiples, term, &std::pair<Depth, Number>::first);
    return found == multiples.end() ? 0 : found->second;
  }
};
using Maximum = std::vector<Sum>;

Number checked(Number value) {
  if (value > kMaxValue) throw TooIrregular();
  return value;
}

// `sum + factor * other`. A negative factor must leave nothing below zero.
Sum added(Sum sum, const Sum& other, Number factor) {
  sum.constant = checked(sum.constant + factor * other.constant);
  for (const auto& [term, count] : other.multiples) {
    auto own = std::ranges::find(sum.multiples, term, &std::pair<Depth, Number>::first);
    if (own == sum.multiples.end()) own = sum.multiples.insert(own, {term, 0});
    own->second = checked(own->second + factor * count);
  }
  std::erase_if(sum.multiples, [](const auto& multiple) { return multiple.second == 0; });
  return sum;
}

bool is_below(const Sum& low, const Sum& high) {
  return low.constant <= high.constant && std::ranges::all_of(low.multiples, [&](const auto& each) {
           return each.second <= high.factor_of(each.first);
         });
}

void include(Maximum& maximum, const Sum& sum) {
  if (std::ranges::any_of(maximum, [&](const Sum& other) { return is_below(sum, other); })) return;
  std::erase_if(maximum, [&](const Sum& other) { return is_below(other, sum); });
  maximum.push_back(sum);
  if (maximum.size() > kMaxSums) throw TooIrregular();
}

Depth as_depth(const Sum& sum) {
  Depth depth = 0;
  for (const auto& [term, count] : sum.multiples) depth = plus(depth, times(count, term));
  return plus(depth, sum.constant);
}

Depth as_depth(const Maximum& maximum) {
  Depth depth = as_depth(maximum.front());
  for (std::size_t i = 1; i < maximum.size(); ++i) {
    depth = Depth::of(Kind::Max, {depth, as_depth(maximum[i])});
  }
  if (depth.size() > kMaxSize) throw TooIrregular();
  return depth;
}

Sum alone(const Depth& term) {
  const std::optional<Number> value = term.constant();
  return value ? Sum{{}, *value} : Sum{{{term, 1}}};
}

Maximum normal_form(const Depth& depth);

// Subtraction stops at zero, so it is linear only where the sum holds all that is taken from it.
Sum subtracted(const Sum& sum, const Sum& cut) {
  if (is_below(cut, sum)) return added(sum, cut, -1);
  const Depth whole = as_depth(sum);
  if (whole.kind() == Kind::Sub) {
    const Maximum earlier = normal_form(whole.operands().back());
    if (earlier.size() == 1) {
      return alone(minus(whole.operands().front(), as_depth(added(earlier.front(), cut, 1))));
    }
  }
  return alone(minus(whole, as_depth(cut)));
}

template <class Operation>
Maximum for_each_pair(const Maximum& left, const Maximum& right, const Operation& operation) {
  Maximum result;
  for (const Sum& one : left) {
    for (const Sum& other : right) include(result, operation(one, other));
  }
  return result;
}

Maximum normal_form(const Depth& depth) {
  if (depth.operands().empty() || depth.kind() == Kind::Atom || depth.kind() == Kind::Table) {
    return {alone(depth)};
  }
  Maximum left = normal_form(depth.operands().front());
  const Maximum right =
      depth.operands().size() == 1 ? Maximum{alone(1)} : normal_form(depth.operands().back());
  const auto is_number = [](const Maximum& side) {
    return side.size() == 1 && side.front().multiples.empty();
  };
  switch (depth.kind()) {
    case Kind::Max:
      for (const Sum& sum : right) include(left, sum);
      return left;
    case Kind::Succ:
    case Kind::Add:
      return for_each_pair(left, right, [](const Sum& a, const Sum& b) { return added(a, b, 1); });
    case Kind::Pred:
    case Kind::Sub:
      if (right.size() == 1) return for_each_pair(left, right, subtracted);
      break;
    case Kind::Mul:
      if (!is_number(left) && !is_number(right)) break;
      return for_each_pair(left, right, [](const Sum& a, const Sum& b) {
        return a.multiples.empty() ? added({}, b, a.constant) : added({}, a, b.constant);
      });
    default:
      break;
  }
  return {alone(Depth::of(depth.kind(), {as_depth(left), as_depth(right)}))};
}

}  // namespace

Depth simplified(const Depth& depth) {
  if (depth.size() > kMaxSize * kMaxSize) throw TooIrregular();
  return as_depth(normal_form(depth));
}

Depth simplified_if_long(const Depth& depth) {
  if (depth.size() <= kLong) return depth;
  const Depth simpler = simplified(depth);
  return simpler.size() < depth.size() ? simpler : depth;
}

}  // namespace cocogen::productivity
