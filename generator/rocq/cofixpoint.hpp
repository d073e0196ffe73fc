#pragma once

#include "gallina/sentence.hpp"
#include "rocq/knot.hpp"
#include "rocq/options.hpp"

namespace cocogen::rocq {

// The native definition of a guarded group, after its generating functions.
gallina::Sentence cofixpoint(const Knot& knot, const Options& options);

}  // namespace cocogen::rocq
