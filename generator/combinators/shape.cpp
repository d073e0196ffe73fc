#include "combinators/shape.hpp"

#include "core/nesting.hpp"

#include <algorithm>
#include <functional>

namespace cocogen::combinators {
namespace {

using Kind = Shape::Kind;
using Counts = std::function<bool(const core::Codata*)>;

Shape convert(const core::Type& type, const Counts& counts) {
  if (type.former == core::Former::Codata) {
    return type.codata != nullptr && counts(type.codata) ? Shape{Kind::Leaf, type.codata} : Shape{};
  }
  Shape shape = former_of(type);
  for (const core::TypePtr& inner : parts_of(type)) {
    shape.parts.push_back(convert(*inner, counts));
  }
  return shape.has_codata() ? shape : Shape{};
}

// Whether a function's result type may mention its argument, as in `forall X, E X -> itree F X`.
bool may_depend(const core::Type& function) {
  const core::Type& domain = *function.args[0];
  return domain.is_sort() || (domain.former == core::Former::Unknown &&
                              !core::domain_of(function.args[1])->args.empty());
}

bool includes_within(const Shape& actual, const Shape& expected) {
  if (actual.is_data()) return true;
  if (expected.is_data()) return !actual.has_codata();
  return actual.kind == expected.kind && actual.codata == expected.codata &&
         actual.instance == expected.instance &&
         std::ranges::equal(actual.parts, expected.parts, includes_within);
}

}  // namespace

bool Shape::has_codata() const {
  return kind == Kind::Leaf || std::ranges::any_of(parts, &Shape::has_codata);
}

Kind kind_of(const core::Type& type) {
  switch (type.former) {
    case core::Former::Pair:
      return Kind::Pair;
    case core::Former::Sum:
      return Kind::Sum;
    case core::Former::List:
      return Kind::List;
    case core::Former::Option:
      return Kind::Option;
    case core::Former::Arrow:
      return Kind::Function;
    case core::Former::Functor:
      return type.args.empty() ? Kind::Data : Kind::Functor;
    default:
      return Kind::Data;
  }
}

Shape former_of(const core::Type& type) {
  Shape shape{kind_of(type)};
  if (shape.is(Kind::Function) && may_depend(type)) shape.instance_args = 1;
  if (!shape.is(Kind::Functor)) return shape;
  shape.instance = type.instance;
  shape.codata = core::derived_from(type);
  shape.instance_args = type.args.size() - 1;
  return shape;
}

std::vector<core::TypePtr> parts_of(const core::Type& type) {
  const Kind kind = kind_of(type);
  if (kind == Kind::Data) return {};
  if (kind == Kind::Pair || kind == Kind::Sum) return type.args;
  return {type.args.back()};
}

Shape shape_of(const core::TypePtr& type) {
  return convert(*type, [](const core::Codata*) { return true; });
}

Shape field_shape(const core::Binding& field, const core::Codata& owner) {
  return convert(*field.type, [&](const core::Codata* type) {
    return std::ranges::count(owner.group, type) > 0;
  });
}

std::vector<Path> components(const Shape& shape) {
  if (!shape.is(Kind::Pair)) return {Path{}};
  std::vector<Path> paths;
  for (const Side side : {Side::First, Side::Second}) {
    for (Path path : components(part(shape, side))) {
      path.insert(path.begin(), side);
      paths.push_back(std::move(path));
    }
  }
  return paths;
}

const Shape& part(const Shape& pair, Side side) {
  return pair.parts[side == Side::First ? 0 : 1];
}

const Shape& at(const Shape& shape, const Path& path) {
  const Shape* current = &shape;
  for (const Side side : path) current = &part(*current, side);
  return *current;
}

Path extended(Path path, Side side) {
  path.push_back(side);
  return path;
}

std::string component_name(std::string whole, const Path& path) {
  for (const Side side : path) {
    if (whole.find(' ') != std::string::npos) whole.insert(0, "(").append(")");
    whole.insert(0, side == Side::First ? "fst " : "snd ");
  }
  return whole;
}

bool includes(const Shape& actual, const Shape& expected) {
  if (!expected.is(Kind::Pair)) return includes_within(actual, expected);
  // Both must have the same components, as each is proved on its own.
  return actual.is(Kind::Pair) && std::ranges::equal(actual.parts, expected.parts, includes);
}

}  // namespace cocogen::combinators
