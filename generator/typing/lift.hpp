#pragma once

#include "typing/program.hpp"

namespace cocogen::typing {

// Where a parsed definition's type is a function on codata, makes its parameters args, as only
// args get a demand. `Definition::lifted` counts them.
// That would change the released statements of some seeded definitions, which `spares_seeded`
// keeps.
void lift_parameters(Module& module, bool spares_seeded);

}  // namespace cocogen::typing
