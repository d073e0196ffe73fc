#include "combinators/patterns.hpp"

#include <algorithm>

#include "core/pattern.hpp"

namespace cocogen::combinators {
namespace {

using core::Kind;
using core::TermPtr;

// Calls `visit` on each field's pattern and position. A pattern may leave out the first fields.
template <class Fields, class Visit>
void for_each_field(const core::Terms& patterns, Fields& fields, const Visit& visit) {
  for (std::size_t back = 1; back <= std::min(patterns.size(), fields.size()); ++back) {
    visit(patterns[patterns.size() - back], fields[fields.size() - back]);
  }
}

// The shape of a field of an inductive layer, where the layer itself has the shape `whole`.
Shape in_layer(const core::Type& field, const core::Codata& layer, const Shape& whole) {
  if (field.codata == &layer) return whole;
  if (field.former == core::Former::Parameter && field.name == layer.params.back().name())
    return whole.parts.front();
  Shape shape = former_of(field);
  for (const core::TypePtr& part : parts_of(field))
    shape.parts.push_back(in_layer(*part, layer, whole));
  return shape.has_codata() ? shape : Shape{};
}

// `type` is the one whose constructor the pattern has, if the engine knows it.
void open(Position& position, const core::Codata* type, Environment& environment) {
  position.inspected = true;
  const Shape& shape = position.local->shape;
  const auto field = [&](const Shape& inner) {
    return Position{environment.new_local(inner, position.local->source)};
  };
  const auto by_constructors = [&](const core::Codata& owner) {
    for (const core::Constructor& constructor : owner.constructors) {
      std::vector<Position>& fields = position.fields.emplace_back();
      for (const core::Binding& binding : constructor.fields) {
        const Shape inner =
            owner.inductive ? in_layer(*binding.type, owner, shape) : field_shape(binding, owner);
        fields.push_back(inner.is_data() ? Position{} : field(inner));
      }
    }
  };
  switch (shape.kind) {
    case Shape::Kind::Leaf:
      by_constructors(*shape.codata);
      break;
    case Shape::Kind::Functor:
      if (type != nullptr && type->inductive) by_constructors(*type);
      break;
    case Shape::Kind::Pair:
      position.fields = {{field(shape.parts[0]), field(shape.parts[1])}};
      break;
    case Shape::Kind::Sum:
      position.fields = {{field(shape.parts[0])}, {field(shape.parts[1])}};
      break;
    case Shape::Kind::List:
      position.fields = {{}, {field(shape.parts[0]), field(shape)}};
      break;
    case Shape::Kind::Option:
      position.fields = {{field(shape.parts[0])}, {}};
      break;
    default:
      break;
  }
}

bool is_wrapper(const core::Term& pattern) {
  return pattern.is(Kind::Alias) || pattern.is(Kind::Annotated);
}

}  // namespace

void inspect(const TermPtr& pattern, Position& position, Environment& environment) {
  const std::optional<core::Constructed> parts = core::constructed(pattern);
  if (!position.local || !parts) return;
  if (!position.inspected) open(position, pattern->type->codata, environment);
  if (parts->position >= position.fields.size()) return;
  for_each_field(
      parts->fields, position.fields[parts->position],
      [&](const TermPtr& inner, Position& field) { inspect(inner, field, environment); });
}

void bind_pattern(const TermPtr& pattern, const Position& position, Environment& environment) {
  // Data that is inspected has been shown equal in the two environments.
  if (!position.local || (position.inspected && position.local->shape.is_data())) return;
  environment.bind(pattern->variable, position.local);
  if (is_wrapper(*pattern)) return bind_pattern(pattern->parts.front(), position, environment);
  const std::optional<core::Constructed> parts = core::constructed(pattern);
  if (!parts || parts->position >= position.fields.size()) return;
  for_each_field(parts->fields, position.fields[parts->position],
                 [&](const TermPtr& inner, const Position& field) {
                   bind_pattern(inner, field, environment);
                 });
}

}  // namespace cocogen::combinators
