#pragma once

#include "core/program.hpp"

namespace cocogen::seeds {

// The definitions that come before this one's group, here and in the imports, nearest first. One
// with params is given at the types that the args of `definition` suggest.
core::Terms earlier_definitions(const core::Definition& definition);

}  // namespace cocogen::seeds
