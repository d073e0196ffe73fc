#pragma once

#include "rocq/side_conditions.hpp"

namespace cocogen::rocq {

// Takes the varying subjects of a match apart, in step in the two environments, and leaves a goal
// for each case. Empty if it has no such subject.
gallina::Tactic split_subjects(const productivity::Step& step, const Statements& statements,
                               const productivity::Derivation& derivation,
                               const SideConditions& side);

}  // namespace cocogen::rocq
