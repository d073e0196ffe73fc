#pragma once

#include "diagnostics/diagnostic.hpp"
#include "syntax/term.hpp"

namespace cocogen::syntax {

// Reads one Gallina term. Gives null after reporting the first error.
TermPtr parse_term(const Located& source, Diagnostics& diagnostics);

}  // namespace cocogen::syntax
