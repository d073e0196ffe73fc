#pragma once

#include "rocq/types/fields.hpp"
#include "rocq/types/output.hpp"

// The variants that users see: one layer of a type, and the relator of such layers.
namespace cocogen::rocq::types {

void emit_views(const Group& group, Output& out);

// `T_view_type` of a member, over the group's own types.
Code view_type(const Group& group, const Member& member, const Codes& indices);

// `T_view_rel` of a member, with `child` as the relation on each type.
Code view_relation(const Group& group, const Member& member, const AtChild& child);

// Reads a field off a view of a type with one constructor.
Code project(const Group& group, const Member& member, const Field& field, const Code& view);

// Given `proof` of the relator, over `child`, of a type with one constructor: that of one field.
Code project_proof(const Group& group, const Member& member, const Field& field, const Code& proof,
                   const AtChild& child);

// The type's value for `view`, with `child` applied to the children.
Code rebuild(const Group& group, const Member& member, const Code& view, const AtChild& child);

// The value of each field, with `value` asked only for the recursive ones.
Codes with_children(const Case& constructor, const std::function<Code(const Field&)>& value);

// The fields as binders, twice for a recursive one.
Code paired_binders(const Group& group, const Case& constructor, bool abstract, bool implicit);

// `premise -> ` for each recursive field.
Code premises(const Group& group, const Case& constructor, const AtChild& child);

// Each member's `relation` variable.
Code relation_variable(const Member& member, const Codes& indices);

// The binders of every member's `carrier`, which are implicit if asked.
Code carrier_binders(const Group& group, bool implicit);

}  // namespace cocogen::rocq::types
