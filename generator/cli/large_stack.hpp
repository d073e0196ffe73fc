#pragma once

#include <functional>

namespace cocogen::cli {

// Calls `task` on a stack with room for the deepest term that a spec may hold.
void on_large_stack(std::function<void()> task);

}  // namespace cocogen::cli
