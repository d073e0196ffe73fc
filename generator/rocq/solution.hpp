#pragma once

#include "computing/unrolling.hpp"
#include "rocq/interface.hpp"
#include "rocq/knot.hpp"
#include "rocq/options.hpp"

// The members of a ranked group, their equations, and the proof that they are a solution.
namespace cocogen::rocq {

// `copies` matters only to a limit.
void add_solution(const Knot& knot, const Options& options, computing::Copies copies,
                  Interface& interface);

// The proof, and what it says of another candidate.
gallina::Term solves(const Knot& knot);
gallina::Term is_solution(const Knot& knot, const gallina::Term& candidate);
// That candidates are a solution, from a proof of each one's equation.
gallina::Term from_equations(const Knot& knot, const Knot::ForMember& equation);
// Introduces a member's variables, after `first`, and proves an equation about it from a proof that
// two values of the group agree at each level.
gallina::Tactic from_agreement(const Knot& knot, std::size_t member, const gallina::Term& agree,
                               const gallina::Terms& first = {});

}  // namespace cocogen::rocq
