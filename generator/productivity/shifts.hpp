#pragma once

#include "productivity/estimate.hpp"

namespace cocogen::productivity {

// For a lone member: demands that shift with the size of an arg, as that of `drop n` does. If it
// finds any that the body keeps to, it leaves them supposed.
bool fit_shifts(Estimator& estimator, Member& member, std::size_t position);

}  // namespace cocogen::productivity
