#pragma once

#include "typing/program.hpp"
#include "typing/scope.hpp"

namespace cocogen::typing {

// Gives each parsed definition the entries of the spec's `context` that it needs, as closing a
// section does: types as params, propositions as hypotheses, and the rest as leading args, which
// are also passed at each call within the spec.
void close_context(Module& module, const Scope& scope, Diagnostics& diagnostics);

}  // namespace cocogen::typing
