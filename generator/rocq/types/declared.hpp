#pragma once

#include "rocq/types/output.hpp"

namespace cocogen::rocq::types {

// The types as the library's final coalgebra, with their operations and levels.
void emit_declared(const Group& group, Output& out);

// What users prove with: computation rules, injectivity, case analysis and coinduction.
void emit_principles(const Group& group, Output& out);

// `T_view_C`, the lemma that gives the view of a constructor, with no argument left implicit.
Term view_lemma(const Case& constructor);

}  // namespace cocogen::rocq::types
