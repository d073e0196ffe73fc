#pragma once

#include "rocq/types/output.hpp"

namespace cocogen::rocq::types {

// The types as final coalgebras, with all that certificates use.
void emit_declared(const Group& group, Output& out);

// What users reason with: computation rules, injectivity, case analysis and coinduction.
void emit_principles(const Group& group, Output& out);

}  // namespace cocogen::rocq::types
