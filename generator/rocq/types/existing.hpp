#pragma once

#include "rocq/types/output.hpp"

namespace cocogen::rocq::types {

// The user's own types as leaves, with all that certificates use but their equality.
void emit_existing(const Group& group, Output& out);

// `T_separates`, and what rewriting with the types' equality needs.
void emit_equality(const Group& group, Output& out);

}  // namespace cocogen::rocq::types
