#pragma once

#include "productivity/depth.hpp"

namespace cocogen::productivity {

// An equal depth that is a maximum of sums, with like terms collected and with no sum that is below
// another. Without it, a demand would double in size with each definition that uses another twice.
// Throws TooIrregular if even that is very long.
Depth simplified(const Depth& depth);

// A short depth stays as it is, since it mirrors the body and lemmas state it.
Depth simplified_if_long(const Depth& depth);

}  // namespace cocogen::productivity
