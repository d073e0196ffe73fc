#pragma once

#include <functional>

#include "rocq/types/group.hpp"

// What is defined by recursion on a field's shape.
namespace cocogen::rocq::types {

constexpr LibraryFile kFunctor{"CHP.Functor.Functor"};
constexpr LibraryFile kContainer{"CHP.Functor.Container"};
constexpr LibraryFile kVectors{"CHP.Functor.Vectors"};

// A relation on a member, or a function on it, at the given indices.
using AtChild = std::function<Term(const Member& member, const Terms& indices)>;

// The field's type, with each member's `carrier` in place of that member.
Term abstract_type(const Group& group, const Shape& shape, const core::Substitution& renaming);

// The field as a functor of the library. A child has its type's sort, unless `sort` gives another.
Term field_functor(const Group& group, const Case& constructor, const Shape& shape,
                   const std::function<Term(const Shape&)>& sort = {});

// The relation on the field that has `child` on its children and `eq` on its data.
Term field_relation(const Group& group, const Case& constructor, const Shape& shape,
                    const AtChild& child);

// The field's value, with `change` made to each of its children.
using Change = std::function<Term(const Member& member, const Term& child)>;
Term map_field(const Group& group, const Case& constructor, const Field& field,
               const Change& change);

// The instance of a named functor, an inductive layer, a vector or a coinductive former.
Term instance_named(const std::string& instance);
// The file with the rules for such an instance, given the type that it is derived from, if any.
const LibraryFile& functor_rules(const core::Codata* former);

// The former of the library that has this name and suits the group.
Term former(const Group& group, const std::string& named);

}  // namespace cocogen::rocq::types
