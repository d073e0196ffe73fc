#pragma once

#include "typing/program.hpp"

namespace cocogen::typing {

// True only if Rocq's guard checker certainly accepts the group as a (mutual) `CoFixpoint`. False
// of a group that is not recursive.
bool is_guarded(const Group& group);

}  // namespace cocogen::typing
