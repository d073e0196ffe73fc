#include "productivity/input.hpp"

#include <algorithm>

#include "productivity/sampling.hpp"
#include "productivity/simplify.hpp"

namespace cocogen::productivity {
namespace {

using combinators::Shape;

std::optional<Periodic> closed_reach(const Access& access, const Shape& shape) {
  const Depth reach = reach_of(access.depth, shape);
  if (const std::optional<Periodic>& table = reach.closed()) {
    return table->from(access.context.first).monotone();
  }
  const std::optional<Sampled> sampled = sample(reach, access.context.positive);
  if (!sampled || !sampled->bounded) return std::nullopt;
  return sampled->most.from(access.context.first).monotone();
}

// Whether a closed depth's own formula has numbers too large for Rocq, which counts in unary.
bool is_unwieldy(const Depth& depth) {
  constexpr Number kGreatRise = 65536;
  constexpr Number kLongPeriod = 1024;
  constexpr std::size_t kLongest = 1000;
  const Periodic map = depth.closed().value_or(Periodic());
  return (map.rise() > kGreatRise || map.period() > kLongPeriod) && depth.size() <= kLongest;
}

}  // namespace

std::optional<Periodic> closed_reach(const Input& input) {
  Periodic most;
  for (const Access& access : input.accesses) {
    const std::optional<Periodic> reach = closed_reach(access, input.shape);
    if (!reach) return std::nullopt;
    most = max(most, *reach);
  }
  return most;
}

Provision provision(const Input& input, Number first, Written written) {
  Periodic most;
  std::vector<Depth> open;
  for (const Access& access : input.accesses) {
    const bool as_is = access.depth.closed()
                           ? written == Written::AsFormula && is_unwieldy(access.depth)
                           : access.depth.over_args();
    if (as_is && input.shape.has_codata()) {
      if (std::ranges::find(open, access.depth) == open.end()) open.push_back(access.depth);
    } else if (const std::optional<Periodic> reach = closed_reach(access, input.shape)) {
      most = max(most, *reach);
    } else {
      return {.unbounded = Unbounded{input.source, access.span}};
    }
  }
  std::optional<Demand> closed = demand_of(most, input.shape, first, written);
  if (open.empty()) return {closed};
  Depth depth = closed ? closed->depth : open.front();
  for (const Depth& other : open) {
    if (other != depth) depth = Depth::of(Depth::Kind::Max, {depth, other});
  }
  return {Demand{simplified_if_long(depth)}};
}

std::vector<std::size_t> inputs_of(const Location& location) {
  if (location.parts.empty()) return {location.input};
  std::vector<std::size_t> inputs = inputs_of(location.parts[0]);
  std::ranges::copy(inputs_of(location.parts[1]), std::back_inserter(inputs));
  return inputs;
}

Location field_location(const Location& value, std::size_t index, const Shape& field) {
  if (!value.parts.empty()) return value.parts[index];
  Location location{field, value.input, value.layers + (value.shape.is(Shape::Kind::Leaf) ? 1 : 0),
                    false};
  if (field.is(Shape::Kind::Pair)) {
    location.parts = {field_location(location, 0, field.parts[0]),
                      field_location(location, 1, field.parts[1])};
  }
  return location;
}

Depth provided_depth(const Location& location, const std::vector<Input>& inputs) {
  const std::optional<Demand>& provided = inputs[location.input].provided;
  Depth depth = provided ? provided->depth : 0;
  for (Number layer = 0; layer < location.layers; ++layer) depth = pred(depth);
  return depth;
}

}  // namespace cocogen::productivity
