#pragma once

#include "productivity/group.hpp"

namespace cocogen::productivity {

// Finds the rounds of a group's dimensions, or the cycle that stalls. Throws TooIrregular.
void rank(GroupAnalysis& group);

}  // namespace cocogen::productivity
