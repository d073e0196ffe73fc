#pragma once

#include <string>
#include <vector>

#include "core/program.hpp"

namespace cocogen::combinators {

// The paper's coinductive-leafed type tree (CTT): a type, down to its codata and its data.
struct Shape {
  enum class Kind { Data, Leaf, Pair, Sum, List, Option, Function, Functor };

  Kind kind = Kind::Data;
  const core::Codata* codata = nullptr;  // Of a leaf.
  std::vector<Shape> parts = {};         // A function has only its codomain.
  std::string instance = {};             // Of a functor: its SPF.
  std::size_t instance_args = 0;         // Of a function: 1 if its relator takes its argument.

  [[nodiscard]] bool is(Kind other) const { return kind == other; }
  [[nodiscard]] bool is_data() const { return kind == Kind::Data; }
  [[nodiscard]] bool has_codata() const;
  bool operator==(const Shape&) const = default;
};

// Leads through nested pairs to a component. Each component is a dimension with its own demand;
// within it, everything is read to the same depth.
enum class Side { First, Second };
using Path = std::vector<Side>;

// The former alone: its parts are still to be added. Data for a type that codata cannot nest in.
Shape::Kind kind_of(const core::Type& type);
// That former as a shape with no part yet.
Shape former_of(const core::Type& type);
// The types under that former.
std::vector<core::TypePtr> parts_of(const core::Type& type);

Shape shape_of(const core::TypePtr& type);
// In a field, only the types of the same group count as codata.
Shape field_shape(const core::Binding& field, const core::Codata& owner);

std::vector<Path> components(const Shape& shape);
const Shape& part(const Shape& pair, Side side);
const Shape& at(const Shape& shape, const Path& path);
Path extended(Path path, Side side);
// `x`, `fst x`, `snd (fst x)` and so on.
std::string component_name(std::string whole, const Path& path);

// Whether values related at shape `actual` are also related at shape `expected`.
bool includes(const Shape& actual, const Shape& expected);

}  // namespace cocogen::combinators
