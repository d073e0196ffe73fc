#pragma once

#include "typing/program.hpp"
#include "typing/scope.hpp"

namespace cocogen::typing {

// Rewrites a typed term into the form that `Definition::body` promises. An `if`, a positional
// `let` or a record on codata becomes a match or a constructor. Gives `term` itself if nothing
// changes or after an error; any other result has no facts yet, and leaves `facts` stale.
TermPtr normalise(const TermPtr& term, Facts& facts, const Scope& scope, Diagnostics& diagnostics);

}  // namespace cocogen::typing
