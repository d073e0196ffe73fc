#pragma once

#include "rocq/types/fields.hpp"
#include "rocq/types/output.hpp"

// What certificates use of a type, declared or existing: its levels and its productivity lemmas.
namespace cocogen::rocq::types {

// `T_upto` and `T_layered`, for every member. They need the group's leaf.
void emit_levels(const Group& group, Output& out);

// The ways in which the two kinds of type differ, as patterns for the scopes of the lemmas.
struct LevelProofs {
  std::string_view space;      // `T_space`.
  std::string_view view_upto;  // From `$H`, that the views of `$x` and `$y` are equal.
  std::string_view split;      // From `$H : T_upto (S $n) $x $y`. `$over` is the view's relator.
  std::string_view construct;  // From `$layers`, that the layers `$left` and `$right` are related.
};

void emit_productivity(const Group& group, const Member& member, const LevelProofs& proofs,
                       Output& out);

// `T_upto level`, as the relation on each child.
AtChild upto(const Code& level);

// The binders of `T_corec`, up to its steps.
Code corec_binders(const Group& group);
// `T_corec` applied to those, as the function on each child.
AtChild corec_call(const Group& group);

}  // namespace cocogen::rocq::types
