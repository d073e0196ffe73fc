#pragma once

#include "core/program.hpp"

namespace cocogen::combinators {

// Whether a match on a value of an indexed type still makes sense, at the same shape, with any
// other indices in place of the subject's. A certificate needs that to take the value apart.
bool holds_at_any_index(const core::Term& match, const core::Definition& definition);

}  // namespace cocogen::combinators
