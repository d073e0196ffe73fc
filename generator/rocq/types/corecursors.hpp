#pragma once

#include "rocq/types/fields.hpp"
#include "rocq/types/output.hpp"

// What the corecursors of declared and existing types share. Each takes a step for every member.
namespace cocogen::rocq::types {

// The binders of `T_corec`, up to its steps.
Binders corec_binders(const Group& group);

// Must come before any use of those binders.
void emit_steps(const Group& group, Output& out);
// The clause, under those binders.
Clause with_steps(const Group& group, Clause clause);

// `T_corec_eq`, in which `equal` relates the two sides.
void emit_corec_equation(const Group& group, const Member& member, const Combine& equal,
                         const Tactic& proof, Output& out);

}  // namespace cocogen::rocq::types
