#include "productivity/bounds.hpp"

#include <algorithm>

namespace cocogen::productivity {
namespace {

using Kind = Depth::Kind;

// Closed depths that a depth lies between. There may be none above it.
struct Interval {
  Depth least;
  std::optional<Depth> most;
};

Interval interval(const Depth& depth) {
  if (!depth.has_atoms()) return {depth, depth};
  if (depth.kind() == Kind::Atom) return {0, std::nullopt};
  const Interval left = interval(depth.operands().front());
  const Interval right = interval(depth.operands().back());
  const auto combined = [&](const Depth& one, const Depth& other) {
    return depth.operands().size() == 1 ? Depth::of(depth.kind(), {one})
                                        : Depth::of(depth.kind(), {one, other});
  };
  const bool has_closed_right = !depth.operands().back().has_atoms();
  switch (depth.kind()) {
    case Kind::Table:
      return {0, std::nullopt};
    case Kind::Sub:
      return {right.most ? combined(left.least, *right.most) : 0,
              left.most ? std::optional(combined(*left.most, right.least)) : std::nullopt};
    case Kind::Mod:
      return {0, right.least.constant() > 0 && right.most ? minus(*right.most, 1) : left.most};
    case Kind::Div:
      if (!has_closed_right) return {0, left.most};
      break;
    case Kind::Mul:
      if (left.most && left.most->constant() == 0) return {0, 0};
      break;
    case Kind::Min:
      if (!left.most || !right.most) {
        return {combined(left.least, right.least), left.most ? left.most : right.most};
      }
      break;
    default:
      break;
  }
  return {combined(left.least, right.least), left.most && right.most
                                                 ? std::optional(combined(*left.most, *right.most))
                                                 : std::nullopt};
}

}  // namespace

bool is_certainly_at_most(const Depth& low, const Depth& high, Number first) {
  if (low == high) return true;
  const auto is_above = [&](const Depth& part) { return is_certainly_at_most(low, part, first); };
  if (high.kind() == Kind::Max && std::ranges::any_of(high.operands(), is_above)) return true;
  const std::optional<Depth> most = interval(low).most;
  const Depth least = interval(high).least;
  return most && most->closed() && least.closed() &&
         at_most(*most->closed(), *least.closed(), first);
}

}  // namespace cocogen::productivity
