#include "productivity/demand.hpp"

namespace cocogen::productivity {

Demands stated_demands(const Depth& stated, const combinators::Shape& arg,
                       const combinators::Shape& result) {
  // A demand is stated for one layer or more, which covers tags and data too.
  const Depth level = first_level(result) == 1 ? Depth::level()
                      : result.has_codata()    ? Depth::of(Depth::Kind::Max, {1, Depth::level()})
                                               : 1;
  Demands demands;
  for (const combinators::Path& path : components(arg)) {
    demands.emplace_back(Demand{at(arg, path).has_codata() ? stated.at(level) : 0});
  }
  return demands;
}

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
