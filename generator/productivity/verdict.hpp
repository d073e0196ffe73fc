#pragma once

#include <memory>
#include <vector>

#include "productivity/group.hpp"

namespace cocogen::productivity {

struct Verdict {
  std::shared_ptr<GroupAnalysis> group;
  std::vector<Diagnostic> refusals;
};

// What is analysed in place of a member's own body and measure.
struct Variant {
  core::TermPtr body;
  core::TermPtr measure;
};
std::vector<Variant> as_written(const core::Group& group);

// How closely a group is analysed. Public demands come from the plain look wherever it accepts.
enum class Look {
  Plain,
  Close,  // Matches on indexed types and on inductive layers are followed too.
  Solved  // Likewise, and the group has its solution already, so a measure may read varying lists.
};

// Decomposes a group, infers its demands, and accepts or refuses it.
Verdict judge(const core::Group& group, const std::vector<Variant>& variants,
              const Analysis& earlier, Look look = Look::Plain);

}  // namespace cocogen::productivity
