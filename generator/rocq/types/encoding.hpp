#pragma once

#include "rocq/types/output.hpp"

// A type's layers as a functor of the library, and the way between them and the views.
//
// The constructors form a balanced sum. Each holds, in order: the fields that others depend on, an
// equation for each index, one tuple of the remaining data, and the recursive fields.
namespace cocogen::rocq::types {

// `T'sort`, `T'functor` and `T'view`.
void emit_encoding(const Group& group, Output& out);

}  // namespace cocogen::rocq::types
