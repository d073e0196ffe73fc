#pragma once

#include <string>
#include <vector>

#include "diagnostics/diagnostic.hpp"
#include "rocq/sections.hpp"
#include "text/code.hpp"
#include "typing/program.hpp"

// The Rocq code of a spec's types. docs/types.md lists what it defines.
namespace cocogen::rocq {

// A declared group fills `signature`, `impl` and `after`. An existing group fills `before` alone,
// since nothing about it can be abstract, and so does an inductive layer where it can.
//
// A native `cofix` passes the guard checker under a declared constructor, in a field made of the
// group's types, pairs and functions alone. Any data, list, option or sum in the field is part of
// the layer's shape, which must not mention a recursive call.
Sections emit_types(const std::vector<const typing::Codata*>& group, Diagnostics& diagnostics);

// Case analysis on the variables `left` and `right`, given `hypothesis : T_upto (S k) left right`.
// It leaves one goal for each constructor, in order, of the form
//   forall <each data field; x x' for each recursive one>, <a premise for each recursive one> -> G
// where the matches of G on the two variables are reduced. The context is unchanged, and the
// variables stay as they are wherever they are not matched on.
Code split_tactic(const typing::Codata& type, const Code& hypothesis, const Code& left,
                  const Code& right);

// The names that the type's code defines, apart from the user's own.
std::vector<std::string> generated_names(const typing::Codata& type);

}  // namespace cocogen::rocq
