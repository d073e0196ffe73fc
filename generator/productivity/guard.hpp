#pragma once

#include "core/program.hpp"

namespace cocogen::productivity {

// Whether Rocq's guard checker is sure to accept the group as a `CoFixpoint`.
bool is_guarded(const core::Group& group);

}  // namespace cocogen::productivity
