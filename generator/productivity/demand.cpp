#include "productivity/demand.hpp"

namespace cocogen::productivity {

std::optional<Demand> demand_of(const Periodic& reach, const combinators::Shape& component,
                                Number first, Written written) {
  const std::optional<Number> reads_from = reach.from(first).first_positive();
  if (!reads_from) return std::nullopt;
  const auto write = [&](const Periodic& depth, Number from) {
    return written == Written::AsTable ? Depth::table(depth, Depth::level())
                                       : Depth::formula(depth, from);
  };
  if (component.is(combinators::Shape::Kind::Leaf)) return Demand{write(reach, first)};
  const Depth depth =
      component.has_codata() ? write(reach - Periodic::constant(1), *reads_from) : 0;
  return Demand{depth, *reads_from > first ? *reads_from : 0};
}

Depth reach_of(const Depth& depth, const combinators::Shape& component) {
  if (component.is(combinators::Shape::Kind::Leaf)) return depth;
  return component.has_codata() ? succ(depth) : 1;
}

}  // namespace cocogen::productivity
