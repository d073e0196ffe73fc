#pragma once

#include "rocq/types/fields.hpp"
#include "rocq/types/output.hpp"

// The variants that users see: one layer of a type, and the relator of such layers.
namespace cocogen::rocq::types {

void emit_views(const Group& group, Output& out);

// `T_view_type` of a member, over the group's own types.
Term view_type(const Group& group, const Member& member, const Terms& indices);

// `T_view_rel` of a member at its indices, with `child` as the relation on each type.
Term view_relation(const Group& group, const Member& member, const AtChild& child);

// A match on a view, with a row for each constructor.
Term match_view(const Group& group, const Member& member, const Subject& subject,
                const std::function<Term(const Case&)>& body, const Term& returns = {});
// The view as the subject of a match whose result depends on the member's indices.
Subject indexed_view(const Group& group, const Member& member, const Term& view);

// Reads a field off a view of a type with one constructor.
Term project(const Group& group, const Member& member, const Field& field, const Term& view);

// The type's value for `view`, with any `change` made to the children.
Term rebuild(const Group& group, const Member& member, const Term& view, const Change& change = {});

// The fields as binders, twice for a recursive one.
Binders paired_binders(const Case& constructor, const std::function<Term(const Field&)>& type);

// For each recursive field, that its two values are related.
Terms premises(const Group& group, const Case& constructor, const AtChild& child);

// Each member's `relation` variable, and its binder, over the types that `carrier` gives.
Term relation_variable(const Member& member, const Terms& indices);
Binders relation_binders(const Group& group, const Group::EachMember& carrier);

// The words of `Arguments` that make `hidden` and the constructor's implicit fields implicit.
Terms with_implicit(const Term& constant, const Terms& hidden, const Case& constructor);

}  // namespace cocogen::rocq::types
