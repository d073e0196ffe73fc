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

// Gives each member its summary and its derivations, for the forms that the members now have.
// Throws Unbounded for an arg or a variable that is needed whole.
std::vector<Excess> infer(GroupAnalysis& group, const Analysis& earlier);

}  // namespace cocogen::productivity
