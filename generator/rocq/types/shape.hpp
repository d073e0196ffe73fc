#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "diagnostics/diagnostic.hpp"
#include "typing/program.hpp"

namespace cocogen::rocq::types {

using Members = std::vector<const typing::Codata*>;

enum class Form { Data, Child, Pair, Sum, Option, List, Function, Functor };

// A field's type, read as a functor of the types of its group.
struct Shape {
  Form form = Form::Data;
  syntax::TermPtr written = {};
  std::vector<Shape> parts = {};
  std::size_t member = 0;                       // Child: its type's position in the group.
  std::vector<syntax::TermPtr> arguments = {};  // Child: the indices. Functor: all but the last.
  syntax::TermPtr domain = {};                  // Function. Null if a `forall` leaves it out.
  syntax::TermPtr variable = {};                // Function: what a `forall` binds.
  const spec::Functor* functor = nullptr;       // Functor: unless it is an inductive layer.
};

// In an inductive layer, the one child is the last param.
Shape read_shape(const typing::Binding& field, const Members& group, Diagnostics& diagnostics);

// If the field is the inductive layer itself, perhaps after some arguments: their types.
std::optional<std::vector<syntax::TermPtr>> read_subtree(const typing::Binding& field,
                                                         const typing::Codata& layer);

// Parents first.
void for_each_shape(const Shape& shape, const std::function<void(const Shape&)>& visit);

}  // namespace cocogen::rocq::types
