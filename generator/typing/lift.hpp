#pragma once

#include "typing/program.hpp"

namespace cocogen::typing {

// Where a parsed definition's type is a function on codata, makes its parameters args, as only
// args get a demand. `Definition::lifted` counts them.
void lift_parameters(Module& module);

}  // namespace cocogen::typing
