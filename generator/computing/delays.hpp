#pragma once

#include "core/program.hpp"

namespace cocogen::computing {

// The body for `--lazy-extraction`. Codata that OCaml would compute before it is needed is put off,
// so that a knot is not read while it is being tied. In Rocq the result converts to the body.
core::TermPtr with_delays(const core::Definition& definition);

}  // namespace cocogen::computing
