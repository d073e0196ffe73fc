#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/layer.hpp"
#include "core/substitution.hpp"
#include "gallina/library.hpp"
#include "gallina/sentence.hpp"

// A group of mutual types, with the names and the terms that all parts of its setup share.
namespace cocogen::rocq::types {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using Shape = core::FieldShape;
using Form = Shape::Form;

constexpr LibraryFile kBuilt{"CHP.Type.Built"};
constexpr LibraryFile kDeclared{"CHP.Type.Declared"};
constexpr LibraryFile kHost{"CHP.Type.Host"};
constexpr LibraryFile kLeaf{"CHP.Type.Leaf"};
constexpr LibraryFile kView{"CHP.Type.View"};

// A variable that no statement shows. No keyword or `Implicit Types` reaches such a name.
inline Term internal(const std::string& stem) {
  return name("the'" + stem);
}

struct Field {
  const core::Binding* source = nullptr;
  Shape shape;
  core::TermPtr variable;  // Not under the user's name, which may be a destructor or a constructor.
  core::TermPtr second;    // The same field of a second value.
  Term value;              // The two, as they are written.
  Term other;
  bool leading = false;    // A later field's type, or an index, mentions it.
  bool dependent = false;  // Its type mentions an earlier field.

  // In an inductive layer, a field that is the layer itself, after arguments of these types.
  std::optional<core::Terms> subtree;

  [[nodiscard]] bool recursive() const { return shape.form != Form::Data; }
};

struct Member;

struct Case {
  const core::Constructor* source = nullptr;
  const Member* member = nullptr;
  std::vector<Field> fields;
  core::Substitution renaming;  // From the user's fields to each `variable`.
  core::Terms built;            // The indices of its result.

  [[nodiscard]] Term named(const std::string& suffix) const { return name(source->name + suffix); }
  [[nodiscard]] Terms values() const;
  // The fields of a second value that has the same data.
  [[nodiscard]] Terms others() const;
  [[nodiscard]] Terms built_indices() const;
  [[nodiscard]] Binders field_binders() const;
  [[nodiscard]] bool has_implicit_field() const;
};

struct Member {
  const core::Codata* source = nullptr;
  std::vector<Case> cases;
  Binders indexed;  // Its indices, as explicit binders.
  Terms indices;
  Term carrier;   // A variable that stands for the type.
  Term relation;  // A variable that is a relation on it.
  Term step;      // A variable that is a step of its corecursor.

  [[nodiscard]] std::string spelled(const std::string& suffix) const {
    return source->name + suffix;
  }
  [[nodiscard]] Term named(const std::string& suffix) const { return name(spelled(suffix)); }
  // With one constructor, the fields are destructors.
  [[nodiscard]] bool record() const { return cases.size() == 1; }
  // Rocq has told us how its constructors and projections are applied.
  [[nodiscard]] bool exact() const { return cases.front().source->applied != nullptr; }
};

// The variables that public statements bind.
struct Variables {
  Term n, x, y, predicate;
};

class Group {
 public:
  using EachMember = std::function<Term(const Member&)>;

  // No variable gets one of the `reserved` names.
  Group(const core::TypeGroup& types, std::set<std::string> reserved);
  Group(const Group&) = delete;
  Group& operator=(const Group&) = delete;

  [[nodiscard]] const std::vector<Member>& members() const { return members_; }
  [[nodiscard]] const Member& first() const { return members_.front(); }
  [[nodiscard]] bool existing() const { return first().source->existing; }
  // Some field's type depends on an earlier field, or some type has indices.
  [[nodiscard]] bool dependent() const { return dependent_; }
  [[nodiscard]] bool nested() const { return nested_; }
  // Only chains have limits: it is dependent, or nests through a functor, which may be.
  [[nodiscard]] bool partial() const { return dependent_ || nested_; }
  // One type with no index, so that `unit` serves for the sorts.
  [[nodiscard]] bool plain() const { return members_.size() == 1 && first().indices.empty(); }

  [[nodiscard]] const Variables& variables() const { return variables_; }
  [[nodiscard]] const Binders& params() const { return params_; }
  [[nodiscard]] const Terms& args() const { return args_; }
  // The params and the member's indices, as implicit binders.
  [[nodiscard]] Binders hidden(const Member& member) const;

  // An internal definition of the whole group, at the params.
  [[nodiscard]] Term shared(const std::string& suffix) const {
    return first().named(suffix)(args_);
  }
  // An internal definition of the member, at the params and the indices.
  [[nodiscard]] Term own(const Member& member, const std::string& suffix) const;
  [[nodiscard]] Term own(const Case& constructor, const std::string& suffix) const;
  // A public name of the member, with its implicit params and indices given.
  [[nodiscard]] Term in_full(const Member& member, const std::string& suffix,
                             const Terms& indices) const;

  [[nodiscard]] Term type(const Member& member, const Terms& indices) const;
  [[nodiscard]] Term type(const Member& member) const { return type(member, member.indices); }

  // The theory sees the group as one family of types, indexed by sorts.
  [[nodiscard]] Term sorts() const;
  [[nodiscard]] Term sort(const Member& member, const Terms& indices) const;
  [[nodiscard]] Term sort(const Member& member) const { return sort(member, member.indices); }
  // The library's `D`: whether limits need a chain.
  [[nodiscard]] Term needs_chain() const { return logic(partial() ? "True" : "False"); }
  // A function over the sorts, which is `each` of a member at its indices.
  [[nodiscard]] Term by_sort(const EachMember& each) const;
  // The same, where `each` suits any sort of a plain group.
  [[nodiscard]] Term uniform(const EachMember& each) const;
  // `start` leaves a goal for each member, and `each` proves it.
  [[nodiscard]] Tactic for_each_sort(const Tactic& start,
                                     const std::function<Tactic(const Member&)>& each) const;
  // A function over the sorts, as one argument for each member.
  [[nodiscard]] Terms spread(const Term& family) const;

  [[nodiscard]] Terms carriers() const;
  [[nodiscard]] Binders carrier_binders() const;

  // The constructor, or its view, applied to a value for each field.
  [[nodiscard]] Term make(const Case& constructor, const Terms& values) const;
  [[nodiscard]] Term view(const Case& constructor, const Terms& values) const;
  // The destructor applied to `value`.
  [[nodiscard]] Term destruct(const Member& member, const Field& field, const Term& value) const;

 private:
  std::string fresh(const std::string& stem);
  void name_member(Member& member, const std::string& number);
  void name_fields(Case& constructor);

  std::vector<Member> members_;
  std::set<std::string> taken_;
  Variables variables_;
  Binders params_;
  Terms args_;
  bool dependent_ = false;
  bool nested_ = false;
};

// Adds the names that the term mentions, if there is a term.
void collect_names(const core::TermPtr& term, std::set<std::string>& names);

// The user's term, with other terms in place of some of its variables.
Term term_with(const core::TermPtr& term, const core::Substitution& values);
Terms terms_with(const core::Terms& all, const core::Substitution& values);

using Combine = std::function<Term(const Term&, const Term&)>;
// Nests to the right. `parts` is not empty.
Term nest(const Terms& parts, const Combine& combine);

}  // namespace cocogen::rocq::types
