#pragma once

#include "productivity/depth.hpp"

namespace cocogen::productivity {

// Whether `low` is at most `high` from level `first` on, whatever the atoms are. Unlike sampling,
// this is never wrong when it says yes.
bool is_certainly_at_most(const Depth& low, const Depth& high, Number first);

}  // namespace cocogen::productivity
