#pragma once

#include <vector>

#include "rocq/interface.hpp"
#include "rocq/options.hpp"
#include "rocq/statements.hpp"

// What is emitted alike for every kind of definition.
namespace cocogen::rocq {

// The body that computes.
core::TermPtr running_body(const Statements& member, const Options& options);

// The members' comments and `Parameter`s, for the module type.
void declare_members(const std::vector<Statements>& members, Interface& interface);
// `command f ... := body with g ... := body.`
gallina::Sentence native_definition(const std::string& command,
                                    const std::vector<Statements>& members, const Options& options);

// Unfolds the combinator form, which is `form`, in the goal.
gallina::Tactic open_form(const std::string& form);
// Reduces an equation to agreement at each level, which it introduces.
gallina::Tactic by_levels(const Statements& member);
// Reduces an equation to Rocq's own equality.
gallina::Tactic by_plain_equality(const Statements& member);
// Proves the equation of a function that the user has, once its variables are introduced.
gallina::Tactic existing_equation(const core::Definition& definition);

// The lemma that states the equation for all args. It is `f_eq`, unless that equates functions.
std::string applied_equation(const Statements& member);
// Adds `f_eq`, from a proof of that lemma.
void add_equation(const Statements& member, const gallina::Tactic& proof, Interface& interface);

// Whether the definition has `f_proper`: it reads a type whose equality is not `=`.
bool has_proper(const Statements& member);
// After `f_productive`.
void add_proper(const Statements& member, Interface& interface);
// `f_productive` of a definition that needs all its codata whole.
void add_whole_productivity(const Statements& member, Interface& interface);

// `f_stated`: the demand that the user's `demand_lemma` proves.
void add_stated(const Statements& by_hand, Interface& interface);

}  // namespace cocogen::rocq
