#pragma once

#include <span>

#include "rocq/types/output.hpp"

// A type's layers as a functor of the library, and the way between them and the views.
//
// The constructors form a balanced sum. Each holds, in order: the fields that others depend on, an
// equation for each index, one tuple of the remaining data, and the recursive fields.
namespace cocogen::rocq::types {

// `T'sort`, `T'functor` and `T'view`.
void emit_encoding(const Group& group, Output& out);

// The constructor's part of a layer, as a term or a pattern, in the sum of all the constructors.
Term injected(const Case& constructor, Term layer);

// Combines the parts as a balanced tree, since Rocq's work on a part grows fast with its depth.
Term balanced(std::span<const Term> parts, const Combine& combine);
Combine applying(const Term& head);
Term pair_of(const Term& a, const Term& b);

}  // namespace cocogen::rocq::types
