#pragma once

#include <memory>
#include <vector>

#include "productivity/group.hpp"

namespace cocogen::productivity {

struct Verdict {
  std::shared_ptr<GroupAnalysis> group;
  std::vector<Diagnostic> refusals;
};

// Decomposes a group, infers its demands, and accepts or refuses it. `bodies` has one to analyse
// for each member, or is empty for their own.
Verdict judge(const core::Group& group, const core::Terms& bodies, const Analysis& earlier);

}  // namespace cocogen::productivity
