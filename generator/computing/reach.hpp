#pragma once

#include "core/program.hpp"

namespace cocogen::computing {

// A definition that the term may reach and that has `until` with no `bound`, or null. Whether its
// search ends is decided by an axiom, so it does not compute in Rocq.
const core::Definition* unbounded_search_in(const core::Term& term);

// Whether the group may pass its own results to a function whose demand is proved by hand. That may
// compute a layer that its result does not depend on, and so read a knot that is still being tied.
bool rests_on_stated_demand(const core::Group& group);

}  // namespace cocogen::computing
