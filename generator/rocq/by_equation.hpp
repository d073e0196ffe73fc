#pragma once

#include "productivity/analysis.hpp"
#include "rocq/proof.hpp"

namespace cocogen::rocq {

// Proves that two terms agree at any level, where the second has a function's body in place of a
// call. The call is the term itself, or stands under functions that read it layer by layer.
Proof agree_by_equation(const core::TermPtr& before, const core::TermPtr& after,
                        const productivity::Analysis& analysis);

}  // namespace cocogen::rocq
