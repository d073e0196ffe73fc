#pragma once

#include <functional>

#include "rocq/types/group.hpp"

// What is defined by recursion on a field's shape. Every result is atomic.
namespace cocogen::rocq::types {

// A relation on a member, or a function on it or on proofs about it, at the given indices.
using AtChild = std::function<Code(const Member& member, const Codes& indices)>;

// The field as a functor of the library.
Code field_functor(const Group& group, const Case& constructor, const Field& field);

// The relation on the field that has `child` on its children and `eq` on its data.
Code field_relation(const Group& group, const Case& constructor, const Field& field,
                    const AtChild& child);

// The field's value with `child` applied to each of its children.
Code map_field(const Group& group, const Case& constructor, const Field& field,
               const AtChild& child);

// Turns `proof` of one field relation into a proof of that over `target`, with `child` at each
// child. The guard checker sees through it.
Code lift_proof(const Group& group, const Case& constructor, const Field& field, const Code& proof,
                const AtChild& target, const AtChild& child);

// The name of the former of the library that the group's functors are built with.
Code former(const Group& group, const char* name);

}  // namespace cocogen::rocq::types
