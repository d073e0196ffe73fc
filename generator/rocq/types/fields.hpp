#pragma once

#include <functional>

#include "rocq/types/group.hpp"

// What is defined by recursion on a field's shape.
namespace cocogen::rocq::types {

// A relation on a member, or a function on it, at the given indices.
using AtChild = std::function<Term(const Member& member, const Terms& indices)>;

// The field's type, with each member's `carrier` in place of that member.
Term abstract_type(const Group& group, const Shape& shape, const core::Substitution& renaming);

// The field as a functor of the library.
Term field_functor(const Group& group, const Case& constructor, const Shape& shape);

// The relation on the field that has `child` on its children and `eq` on its data.
Term field_relation(const Group& group, const Case& constructor, const Shape& shape,
                    const AtChild& child);

// The field's value, with `change` made to each of its children.
using Change = std::function<Term(const Member& member, const Term& child)>;
Term map_field(const Group& group, const Case& constructor, const Field& field,
               const Change& change);

// The former of the library that has this name and suits the group.
Term former(const Group& group, const std::string& named);

}  // namespace cocogen::rocq::types
