#pragma once

#include "core/program.hpp"
#include "diagnostics/diagnostic.hpp"
#include "typing/program.hpp"

namespace cocogen::lowering {

// The specs that our own typing has elaborated without error, in the core language. The result
// does not point into them.
core::Program lower(const typing::Program& program, Diagnostics& diagnostics);

}  // namespace cocogen::lowering
