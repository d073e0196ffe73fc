#pragma once

#include <map>

#include "core/term.hpp"

namespace cocogen::refinement {

// The terms of a body, such as `n - 1` where `n =? 0` has failed, that are surely smaller than a
// variable. Gives that variable for each such node.
std::map<core::Id, core::Id> smaller_numbers(const core::TermPtr& body);

}  // namespace cocogen::refinement
