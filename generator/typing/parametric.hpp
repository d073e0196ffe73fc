#pragma once

#include "typing/program.hpp"

namespace cocogen::typing {

// The constructors of inductive layers and the maps of named functors carry codata just as the
// standard functions do. This gives their uses in the module's bodies a `standard` to say so.
void mark_parametric(Module& module);

}  // namespace cocogen::typing
