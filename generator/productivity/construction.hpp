#pragma once

#include "productivity/group.hpp"

namespace cocogen::productivity {

// Decides how a ranked group is to be defined, and finds the seeds of a limit. Reports what stands
// in the way. It leaves any other group alone.
void choose_construction(GroupAnalysis& group, Diagnostics& diagnostics);

}  // namespace cocogen::productivity
