#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "rocq/types/scope.hpp"
#include "rocq/types/shape.hpp"
#include "syntax/tree.hpp"

// A group of mutual types, with the names and the pieces of code that all its parts share.
namespace cocogen::rocq::types {

using Codes = std::vector<Code>;
// What to print for a field that a later field's type mentions.
using Renaming = std::unordered_map<typing::VariableId, Code>;

struct Field {
  const typing::Binding* source = nullptr;
  Shape shape;
  Code name;   // Not the user's, which may be a destructor or, like `left`, a constructor.
  Code other;  // The same field of a second value.
  Code proof;  // That the two are related.
  bool leading = false;    // A later field's type, or an index, mentions it.
  bool dependent = false;  // Its type mentions an earlier field.

  // In an inductive layer, a field that is the layer itself, after arguments of these types.
  std::optional<std::vector<syntax::TermPtr>> subtree;

  [[nodiscard]] bool recursive() const { return shape.form != Form::Data; }
};

// A constructor. Its scope adds to its type's:
//   $C          its name
//   $fields     its fields' names;  $others: the same, with the second of each recursive field
//   $proofs     the premises that relate the two;  $binders: the fields with their types
//   $built      the indices of its result;  $at: its sort;  $result: its type
//   $both       the fields' names, with both of each recursive field
//   $made       it, applied to $fields;  $viewed: its view, applied to $fields
//   $relate     its case of the view's relator, up to the relations
//   $applied    matches it, if it is inductive
//   $pattern    matches its view;  $related: matches its case of the view's relator
struct Case {
  const typing::Constructor* source = nullptr;
  std::vector<Field> fields;
  Renaming renaming;
  std::vector<syntax::TermPtr> built;
  Codes built_indices;
  Scope scope;
};

// A type. Its scope adds to its group's:
//   $T          its name;  $type: it, applied to its params and $indices
//   $indexed    its indices as explicit binders;  $hidden: as implicit ones
//   $sort       its sort in the group;  $functor: the functor of its layers
//   $layer      the type of its views, applied to the params
//   $relator    the relator of its views
struct Member {
  const typing::Codata* source = nullptr;
  std::vector<Case> cases;
  Codes indices;
  Code carrier;   // A variable that stands for the type.
  Code relation;  // A variable that is a relation on it.
  Code step;      // A variable that is a step of its corecursor.
  Scope scope;

  // With one constructor, the fields are destructors.
  [[nodiscard]] bool record() const { return cases.size() == 1 && !source->source->inductive; }
};

// The group's scope has the library's modules, such as $Leaf, fresh variables, such as $x, and:
//   $params     explicit binders;  $implicit: implicit ones;  $args: their names
//   $G          the stem of the names that belong to the whole group
//   $D, $I      the two parameters of its functors;  $F: the functors, by sort
//   $family     its types, by sort;  $L: its leaf
class Group {
 public:
  using EachMember = std::function<Code(const Member&)>;

  Group(const Members& types, Diagnostics& diagnostics);

  [[nodiscard]] const std::vector<Member>& members() const { return members_; }
  [[nodiscard]] const Scope& scope() const { return scope_; }
  [[nodiscard]] bool existing() const { return members_.front().source->source->existing; }
  // Some field's type depends on an earlier field, or some type has indices.
  [[nodiscard]] bool dependent() const { return dependent_; }
  // Only chains have limits: it is dependent, or nests through a functor, which may be.
  [[nodiscard]] bool partial() const { return partial_; }
  // One type with no index, so that `unit` serves for the sorts.
  [[nodiscard]] bool plain() const { return plain_; }

  [[nodiscard]] Code term(const syntax::TermPtr& written, const Renaming& renaming = {}) const;
  [[nodiscard]] Codes terms(const std::vector<syntax::TermPtr>& written, const Renaming&) const;
  // The field's type. If `abstract`, it has each member's `carrier` in place of that member.
  [[nodiscard]] Code type_of(const Field& field, const Renaming& renaming, bool abstract) const;
  [[nodiscard]] Code sort_of(std::size_t member, const Codes& indices) const;

  // The results of `each`, as words.
  [[nodiscard]] Code for_members(const EachMember& each) const;
  [[nodiscard]] Code for_members(std::string_view pattern) const;
  // A function over the sorts, which is `each` of a member at its `$indices`.
  [[nodiscard]] Code by_sort(const EachMember& each) const;
  // The same, where `each` suits any sort of a plain group.
  [[nodiscard]] Code uniform(const EachMember& each) const;
  // The converse: a function over the sorts, as one argument for each member.
  [[nodiscard]] Code spread(const Code& family) const;

  // The constructor, or its view, applied to a value for each field.
  [[nodiscard]] Code make(const Case& constructor, const Codes& values) const;
  [[nodiscard]] Code view(const Case& constructor, const Codes& values) const;
  // The destructor applied to `value`.
  [[nodiscard]] Code destruct(const Member& member, const Field& field, const Code& value) const;

 private:
  std::string fresh(const std::string& stem);
  void name_group(const Members& types);
  void name_member(std::size_t position);
  void name_case(const Member& member, Case& constructor);

  const typing::Facts& facts_;
  std::vector<Member> members_;
  syntax::Names taken_;
  Scope scope_;
  bool dependent_ = false;
  bool partial_ = false;
  bool plain_ = false;
};

// Like `call`, for a head that is not atomic, such as `@f`.
Code applied(const Code& head, const Codes& arguments);
Code holes(std::size_t count);
Code binder(const Code& name, const Code& type, bool implicit = false);
// `fun binders => body` and `forall binders, body`, or `body` if there is no binder.
Code lambda(const Code& binders, const Code& body);
Code quantified(const Code& binders, const Code& body);
// A match with a row for each constructor. `head` is what stands between `match` and `with`.
Code match_cases(const Code& head, const Member& member, std::string_view pattern,
                 const std::function<Code(const Case&)>& body);

template <typename Item, typename Function>
Codes each_of(const std::vector<Item>& items, const Function& function) {
  Codes results;
  results.reserve(items.size());
  for (const Item& item : items) results.push_back(function(item));
  return results;
}

}  // namespace cocogen::rocq::types
