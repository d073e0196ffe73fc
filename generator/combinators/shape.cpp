#include "combinators/shape.hpp"

#include <algorithm>
#include <functional>

namespace cocogen::combinators {
namespace {

using Kind = Shape::Kind;
using Resolve = std::function<const typing::Codata*(const std::string&)>;

Shape convert(const typing::Type& type, const Resolve& resolve) {
  if (type.former == typing::Former::Codata) {
    const typing::Codata* codata = resolve(type.name);
    return codata != nullptr ? Shape{Kind::Leaf, codata} : Shape{};
  }
  Shape shape = former_of(type);
  for (const typing::TypePtr& inner : parts_of(type)) {
    shape.parts.push_back(convert(*inner, resolve));
  }
  return shape.has_codata() ? shape : Shape{};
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

Kind kind_of(const typing::Type& type) {
  switch (type.former) {
    case typing::Former::Pair:
      return Kind::Pair;
    case typing::Former::Sum:
      return Kind::Sum;
    case typing::Former::List:
      return Kind::List;
    case typing::Former::Option:
      return Kind::Option;
    case typing::Former::Arrow:
      return Kind::Function;
    case typing::Former::Functor:
      return type.args.empty() ? Kind::Data : Kind::Functor;
    default:
      return Kind::Data;
  }
}

Shape former_of(const typing::Type& type) {
  Shape shape{kind_of(type)};
  if (!shape.is(Kind::Functor)) return shape;
  shape.instance = type.instance;
  shape.instance_args = type.args.size() - 1;
  return shape;
}

std::vector<typing::TypePtr> parts_of(const typing::Type& type) {
  const Kind kind = kind_of(type);
  if (kind == Kind::Data) return {};
  if (kind == Kind::Pair || kind == Kind::Sum) return type.args;
  return {type.args.back()};
}

Shape shape_of(const typing::TypePtr& type, const typing::Module& scope) {
  return convert(*type, [&](const std::string& name) -> const typing::Codata* {
    const auto found = scope.types_in_scope.find(name);
    return found == scope.types_in_scope.end() ? nullptr : found->second;
  });
}

Shape field_shape(const typing::Binding& field, const typing::Codata& owner) {
  return convert(*field.type, [&](const std::string& name) -> const typing::Codata* {
    const auto found = std::ranges::find(owner.group, name, &typing::Codata::name);
    return found == owner.group.end() ? nullptr : *found;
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
