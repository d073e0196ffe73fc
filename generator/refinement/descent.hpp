#pragma once

#include "productivity/group.hpp"

namespace cocogen::refinement {

// A measure for each member, if the calls that give no layer first are on parts of an inductive
// argument. It is null for a member that needs none. Empty if there are no such measures.
core::Terms find_measures(const productivity::GroupAnalysis& refused);

}  // namespace cocogen::refinement
