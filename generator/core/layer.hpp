#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/program.hpp"
#include "diagnostics/diagnostic.hpp"

// One layer of a type: where its fields hold the types of its own group.
namespace cocogen::core {

// A field's type, read as a functor of the types of its group.
struct FieldShape {
  enum class Form { Data, Child, Pair, Sum, Option, List, Function, Functor };

  Form form = Form::Data;
  TermPtr term = {};
  std::vector<FieldShape> parts = {};
  std::size_t member = 0;          // Child: its type's position in the group.
  Terms arguments = {};            // Child: the indices. Functor: all but the last.
  TermPtr domain = {};             // Function. Null if a `forall` leaves it out.
  TermPtr variable = {};           // Function: what a `forall` binds, if it has a name.
  std::string instance = {};       // Functor: its SPF.
  const Codata* former = nullptr;  // Functor: the coinductive type that it is derived from, if any.
};

// In an inductive layer, the one child is the last param. The group must have passed its check.
FieldShape shape_of(const Binding& field, const TypeGroup& group);

// A coinductive type as a functor of its last param: for each constructor, the shapes of its
// fields. A child is a tail, or else an element, whose `member` is `kElement`. Absent if it is no
// such thing.
using ElementShapes = std::vector<std::vector<FieldShape>>;
constexpr std::size_t kElement = 1;
std::optional<ElementShapes> element_shapes(const Codata& type);

// If the field is the inductive layer itself, perhaps after some arguments: their types.
std::optional<Terms> subtree_of(const Binding& field, const Codata& layer);

// Whether a later field's type or an index of the result mentions the field.
bool is_leading(const Binding& field, const Constructor& constructor);

// A type's arguments, its params included, in the order of its `args`.
Terms operands_of(const Term& term, const Type& type);

// Parents first.
void for_each_shape(const FieldShape& shape, const std::function<void(const FieldShape&)>& visit);

// Reports what keeps the types from being set up in Rocq.
void check_type_group(const TypeGroup& group, Diagnostics& diagnostics);

}  // namespace cocogen::core
