#pragma once

#include "typing/inference.hpp"
#include "typing/program.hpp"

namespace cocogen::typing {

// Types the params and fields of the module's types, groups them, and checks their positivity.
void check_types(Module& module, const Environment& environment);

}  // namespace cocogen::typing
