#pragma once

#include "core/program.hpp"

namespace cocogen::core {

// Whether the definition is plainly the map of `former`: it takes a function and a value, and
// rebuilds one layer with the function on each element and itself on each tail.
bool is_map(const Definition& definition, const Codata& former);

}  // namespace cocogen::core
