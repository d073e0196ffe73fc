#pragma once

#include <set>
#include <string_view>

#include "core/program.hpp"

namespace cocogen::rocq {

// The common names of Rocq's prelude, as generated text qualifies them, that nothing in the module
// or in its imports can hide.
std::set<std::string_view> visible_prelude(const core::Module& module);

}  // namespace cocogen::rocq
