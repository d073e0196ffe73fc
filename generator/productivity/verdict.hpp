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

// Decomposes a group, infers its demands, and accepts or refuses it.
Verdict judge(const core::Group& group, const std::vector<Variant>& variants,
              const Analysis& earlier);

}  // namespace cocogen::productivity
