#pragma once

#include <vector>

#include "productivity/group.hpp"

namespace cocogen::productivity {

// A stated demand that the body exceeds.
struct Excess {
  const Member* member = nullptr;
  std::size_t arg = 0;
  Number level = 0;
  Number stated = 0;
  Number read = 0;
};

struct Inferred {
  std::vector<Excess> excesses = {};
  // An arg or a variable that turns out to be needed whole. The forms must then be made again.
  std::optional<Unbounded> unbounded = {};
};

// Gives each member its summary and its derivations, for the forms that the members now have.
Inferred infer(GroupAnalysis& group, const Analysis& earlier);

}  // namespace cocogen::productivity
