#pragma once

#include "core/program.hpp"

namespace cocogen::computing {

// A definition that the term may reach and that has `until` with no `bound`, or null. Whether its
// search ends is decided by an axiom, so it does not compute in Rocq.
const core::Definition* unbounded_search_in(const core::Term& term);

}  // namespace cocogen::computing
