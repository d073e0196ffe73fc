#pragma once

#include "core/program.hpp"

namespace cocogen::computing {

// A definition that the term may reach and that has `until` with no `bound`, or null. Whether its
// search ends is decided by an axiom, so it does not compute in Rocq.
const core::Definition* unbounded_search_in(const core::Term& term);

// Whether the definition uses, at any remove, a demand that is proved by hand. Such a function may
// compute a layer that its result does not depend on, and so read a knot that is still being tied.
bool uses_stated_demand(const core::Definition& definition);

}  // namespace cocogen::computing
