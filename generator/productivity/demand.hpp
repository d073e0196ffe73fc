#pragma once

#include <optional>
#include <vector>

#include "combinators/shape.hpp"
#include "productivity/depth.hpp"

namespace cocogen::productivity {

// How far one dimension of a value is read: from the level `from` on, to `depth`. Depth 0 of a
// list, an option or a sum is its tags and its data. Of a coinductive type it is nothing, so there
// `from` is always 0.
struct Demand {
  Depth depth;
  Number from = 0;

  // Positive exactly at the levels that read anything.
  [[nodiscard]] Depth reading() const { return minus(Depth::level(), from - 1); }
};

// For each component of a value. Absent where nothing is read.
using Demands = std::vector<std::optional<Demand>>;

// A definition's demand. For each component of its result and each arg: what is read of the arg's
// components. That is empty for data, and for codata that is needed whole.
using Summary = std::vector<std::vector<Demands>>;

// The first level of a component that says anything.
inline Number first_level(const combinators::Shape& component) {
  return component.is(combinators::Shape::Kind::Leaf) ? 1 : 0;
}

// What a demand that the user states means for each component of an arg, and one of the result.
Demands stated_demands(const Depth& stated, const combinators::Shape& arg,
                       const combinators::Shape& result);

// A reach is a demand as one table: 0 for nothing, then one more for each layer.
// `first` is the first level that matters. A table is quicker to make than a formula.
enum class Written { AsFormula, AsTable };
std::optional<Demand> demand_of(const Periodic& reach, const combinators::Shape& component,
                                Number first, Written written = Written::AsFormula);
Depth reach_of(const Depth& depth, const combinators::Shape& component);

}  // namespace cocogen::productivity
