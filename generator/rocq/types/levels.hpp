#pragma once

#include "rocq/types/fields.hpp"
#include "rocq/types/output.hpp"

// What certificates use of a type, declared or existing: its levels and its productivity lemmas.
namespace cocogen::rocq::types {

// The statement of `T'observes`, which links the member's view with the group's leaf.
Clause observation(const Group& group, const Member& member);
// `T'observes` for a tactic, which finds the indices in its goal.
Term any_observation(const Group& group, const Member& member);

// `T_upto` and `T_layered`, for every member. They need the group's leaf.
void emit_levels(const Group& group, Output& out);

// The ways in which the two kinds of type differ.
struct LevelProofs {
  Term space;
  std::function<Tactic(const Case&)> constructor;
};
void emit_productivity(const Group& group, const Member& member, const LevelProofs& proofs,
                       Output& out);

// The statement of `T_separates`.
Clause separation(const Group& group, const Member& member, const Term& equality);

// The fields of a type with one constructor that have lemmas as destructors.
std::vector<const Field*> destructors(const Member& member);
// For a tactic, the number of fields after this one.
Term position_of(const Member& member, const Field& field);

}  // namespace cocogen::rocq::types
