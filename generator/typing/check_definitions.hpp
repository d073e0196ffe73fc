#pragma once

#include "typing/inference.hpp"
#include "typing/program.hpp"

namespace cocogen::typing {

// Types and normalises the module's definitions and checks, and groups the definitions.
void check_definitions(Module& module, const Environment& environment);

}  // namespace cocogen::typing
