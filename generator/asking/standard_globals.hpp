#pragma once

#include <string>

#include "asking/catalogue.hpp"
#include "asking/term.hpp"
#include "core/program.hpp"

// The functions that carry codata without reading it, and the others whose meaning the core knows.
namespace cocogen::asking {

// Sets `known` and `standard`, if the global is one of the standard library's that has them.
void mark_standard(const Global& global, core::Global& marked);

}  // namespace cocogen::asking
