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

// How an equation about a member is stated: for all of `variables`, at the equality of `shape`.
struct Equated {
  gallina::Binders variables;
  Shape shape;
};
using Equating = Equated (*)(const Knot& knot, std::size_t member);
Equated at_all_args(const Knot& knot, std::size_t member);
// For `f_unique`. That of a seeded definition equates functions if its type is written as one.
Equated at_stated_args(const Knot& knot, std::size_t member);

// Proves `f_unique` in a group of one.
gallina::Tactic lone_uniqueness(const Knot& knot);

// The proof, and what it says of another candidate.
gallina::Term solves(const Knot& knot);
gallina::Term is_solution(const Knot& knot, const gallina::Term& candidate);
// That candidates are a solution, from a proof of each one's equation.
gallina::Term from_equations(const Knot& knot, const Knot::ForMember& equation, Equating equated);
// Introduces a member's variables, after `first`, and proves an equation about it from a proof that
// two values of the group agree at each level.
gallina::Tactic from_agreement(const Knot& knot, std::size_t member, const gallina::Term& agree,
                               Equating equated = at_all_args, const gallina::Terms& first = {});

}  // namespace cocogen::rocq
