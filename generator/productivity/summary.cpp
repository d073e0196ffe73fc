#include "productivity/summary.hpp"

namespace cocogen::productivity {

std::optional<Need> need_of(const Periodic& reach, const combinators::Shape& component,
                            Number first, Written written) {
  const std::optional<Number> reads_from = reach.from(first).first_positive();
  if (!reads_from) return std::nullopt;
  const auto write = [&](const Periodic& depth, Number from) {
    return written == Written::AsTable ? Amount::table(depth, Amount::level())
                                       : Amount::formula(depth, from);
  };
  if (component.is(combinators::Shape::Kind::Leaf)) return Need{write(reach, first)};
  const Amount depth =
      component.has_codata() ? write(reach - Periodic::constant(1), *reads_from) : 0;
  return Need{depth, *reads_from > first ? *reads_from : 0};
}

Amount reach_of(const Amount& depth, const combinators::Shape& component) {
  if (component.is(combinators::Shape::Kind::Leaf)) return depth;
  return component.has_codata() ? succ(depth) : 1;
}

}  // namespace cocogen::productivity
