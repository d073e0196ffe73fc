#pragma once

#include "productivity/auxiliary.hpp"

namespace cocogen::refinement {

// A limit of a type with events exists only where its iterates converge, and hypotheses cannot be
// decided. So such a group takes its values from a total one, in which a test on the args sends the
// branches that the hypotheses rule out to a seed. Null if the group needs none, or has none.
productivity::AuxiliaryPtr total_version(const productivity::GroupAnalysis& group,
                                         const productivity::Analysis& earlier);

}  // namespace cocogen::refinement
