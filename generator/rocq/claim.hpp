#pragma once

#include "rocq/interface.hpp"
#include "rocq/knot.hpp"
#include "rocq/options.hpp"

namespace cocogen::rocq {

// Adds the group's claim, which is its equal-productivity, and the proof from the members'
// certificates that its generating function advances the claim.
void add_claim(const Knot& knot, const Options& options, Interface& interface);

gallina::Term claim_of(const Knot& knot);
gallina::Term advances(const Knot& knot);

}  // namespace cocogen::rocq
