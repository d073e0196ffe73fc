#pragma once

#include "typing/program.hpp"

namespace cocogen::typing {

// Warns of each host name in a body that gives or takes a declared type, and is nearly the name of
// a definition, constructor or destructor. It would else show only as a puzzling refusal.
void warn_of_misspellings(const Module& module, Diagnostics& diagnostics);

}  // namespace cocogen::typing
