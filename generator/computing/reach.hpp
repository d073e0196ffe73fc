#pragma once

#include "core/program.hpp"
#include "productivity/analysis.hpp"

namespace cocogen::computing {

// A definition that the term may reach and that has `until` with no `bound`, or null. Whether its
// search ends is decided by an axiom, so it does not compute in Rocq.
const core::Definition* unbounded_search_in(const core::Term& term);

// Whether evaluating the group may compute a layer of its own that the result does not depend on.
bool may_read_in_vain(const core::Group& group, const productivity::Analysis& analysis);

// Whether a lazy knot would be read while it is still being tied. That is so for such a group, and
// may be so for one that passes its results to a function whose demand is proved by hand.
bool may_read_own_knot(const core::Group& group, const productivity::Analysis& analysis);

}  // namespace cocogen::computing
