#pragma once

#include "core/program.hpp"

namespace cocogen::computing {

// The body for `--lazy-extraction`. Codata that OCaml would compute before it is needed is put off,
// so that a knot is not read while it is being tied. In Rocq the result converts to the body.
core::TermPtr with_delays(const core::Definition& definition);

// Whether the definition uses, at any remove, a demand that is proved by hand. Such a function may
// compute a layer that its result does not depend on, and so read a knot that is still being tied.
bool uses_stated_demand(const core::Definition& definition);

}  // namespace cocogen::computing
