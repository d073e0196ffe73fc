#include <algorithm>

#include "productivity/derivation.hpp"
#include "productivity/sampling.hpp"

namespace cocogen::productivity {
namespace {

using combinators::Shape;

std::optional<Periodic> closed_reach(const Demand& demand, const Shape& shape) {
  const Amount reach = reach_of(demand.depth, shape);
  if (const std::optional<Periodic>& table = reach.closed()) {
    return table->from(demand.context.first).monotone();
  }
  const std::optional<Sampled> sampled = sample(reach, demand.context.open_guards);
  if (!sampled || !sampled->bounded) return std::nullopt;
  return sampled->most.from(demand.context.first).monotone();
}

}  // namespace

std::optional<Periodic> closed_reach(const Slot& slot) {
  Periodic most;
  for (const Demand& demand : slot.demands) {
    const std::optional<Periodic> reach = closed_reach(demand, slot.shape);
    if (!reach) return std::nullopt;
    most = max(most, *reach);
  }
  return most;
}

std::optional<Need> provision(const Slot& slot, Number first, Written written) {
  Periodic most;
  std::vector<Amount> open;
  for (const Demand& demand : slot.demands) {
    const bool as_is = !demand.depth.closed() && demand.depth.over_args();
    if (as_is && slot.shape.has_codata()) {
      if (std::ranges::find(open, demand.depth) == open.end()) open.push_back(demand.depth);
    } else if (const std::optional<Periodic> reach = closed_reach(demand, slot.shape)) {
      most = max(most, *reach);
    } else {
      throw Unbounded{slot.source, demand.span};
    }
  }
  std::optional<Need> closed = need_of(most, slot.shape, first, written);
  if (open.empty()) return closed;
  Amount depth = closed ? closed->depth : open.front();
  for (const Amount& other : open) {
    if (other != depth) depth = Amount::of(Amount::Kind::Max, {depth, other});
  }
  return Need{depth};
}

std::vector<std::size_t> slots_of(const Layout& layout) {
  if (layout.parts.empty()) return {layout.slot};
  std::vector<std::size_t> slots = slots_of(layout.parts[0]);
  std::ranges::copy(slots_of(layout.parts[1]), std::back_inserter(slots));
  return slots;
}

Layout field_layout(const Layout& value, std::size_t index, const Shape& field) {
  if (!value.parts.empty()) return value.parts[index];
  Layout layout{field, value.slot, value.layers + (value.shape.is(Shape::Kind::Leaf) ? 1 : 0),
                false};
  if (field.is(Shape::Kind::Pair)) {
    layout.parts = {field_layout(layout, 0, field.parts[0]),
                    field_layout(layout, 1, field.parts[1])};
  }
  return layout;
}

Amount provided_depth(const Layout& layout, const std::vector<Slot>& slots) {
  const std::optional<Need>& provided = slots[layout.slot].provided;
  Amount depth = provided ? provided->depth : 0;
  for (Number layer = 0; layer < layout.layers; ++layer) depth = pred(depth);
  return depth;
}

}  // namespace cocogen::productivity
