#pragma once

#include "rocq/types/output.hpp"

namespace cocogen::rocq::types {

// An inductive layer: the `Inductive`, its functor `T_spf` in its last param, and for each
// constructor the lemma `C_related` that it is parametric in that param.
void emit_layer(const Group& group, Output& out);

}  // namespace cocogen::rocq::types
