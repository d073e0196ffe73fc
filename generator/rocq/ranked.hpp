#pragma once

#include "computing/unrolling.hpp"
#include "rocq/interface.hpp"
#include "rocq/knot.hpp"
#include "rocq/options.hpp"

namespace cocogen::rocq {

// A group that is defined through the fixed point theorem. `copies` is as for `add_solution`.
Sections emit_ranked(const Knot& knot, const Options& options, computing::Copies copies);

// After `add_solution`: `f_fix`, `f_unique`, `f_productive` and `f_proper` of each member.
void add_consequences(const Knot& knot, Interface& interface);

}  // namespace cocogen::rocq
