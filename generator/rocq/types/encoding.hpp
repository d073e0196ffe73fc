#pragma once

#include "rocq/types/output.hpp"

// A type's layers as a functor of the library, and the way between them and the views.
//
// The constructors form a balanced sum. Each holds, in order: the fields that others depend on, an
// equation for each index, one tuple of the remaining data, and the recursive fields.
namespace cocogen::rocq::types {

// The sorts, the functors, `T'encode` and `T'decode`, and the lemmas that link the two.
void emit_encoding(const Group& group, Output& out);

// The layer that holds a value for each of the constructor's fields.
Code encoded(const Member& member, const Case& constructor, const Codes& values);

// Reads a field off a layer, in a type with one constructor and nothing dependent.
Code decoded(const Case& constructor, const Field& field, const Code& layer);

using Combine = std::function<Code(const Code&, const Code&)>;
// Nests to the right. `parts` is not empty.
Code nest(const Codes& parts, const Combine& combine);
// The conjunct at `position`, of a proof of `count` that nest to the right.
Code conjunct(Code proof, std::size_t position, std::size_t count);
Code conjunction(const Codes& proofs);

}  // namespace cocogen::rocq::types
