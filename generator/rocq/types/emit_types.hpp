#pragma once

#include "core/program.hpp"
#include "gallina/tactic.hpp"
#include "rocq/sections.hpp"

// The setup of types in Rocq. docs/types.md lists what it defines.
namespace cocogen::rocq {

// A declared group fills `signature`, `impl` and `after`. An existing group fills `before` alone,
// since nothing about it can be abstract, and so does an inductive layer where it can. An existing
// group's sentences may stand in a section.
//
// A native `cofix` passes the guard checker under a declared constructor, in a field made of the
// group's types, pairs and functions alone. Any data, list, option or sum in the field is part of
// the layer's shape, which must not mention a recursive call.
Sections emit_types(const core::TypeGroup& group);

// Case analysis on the variables `left` and `right`, given `hypothesis : T_upto (S k) left right`.
// It leaves one goal for each constructor, in order, of the form
//   forall <each data field; x x' for each recursive one>, <a premise for each recursive one> -> G
// where the matches of G on the two variables are reduced. The context is unchanged, and the
// variables stay as they are wherever they are not matched on.
gallina::Tactic split_tactic(const core::Codata& type, const gallina::Term& hypothesis,
                             const gallina::Term& left, const gallina::Term& right);

// The relation of the type's equations, with holes for its params and indices.
gallina::Term equality_of(const core::Codata& type);
// That relation, applied.
gallina::Term equation(const core::Codata& type, const gallina::Term& left,
                       const gallina::Term& right);

}  // namespace cocogen::rocq
