#include "rocq/types/fields.hpp"

#include <stdexcept>

#include "core/nesting.hpp"
#include "rocq/written.hpp"

namespace cocogen::rocq::types {
namespace {

constexpr LibraryFile kFormers{"CHP.Functor.Formers"};
constexpr LibraryFile kDependent{"CHP.Functor.Dependent"};
constexpr LibraryFile kStrict{"CHP.Functor.Strict"};
constexpr LibraryFile kStrictDependent{"CHP.Functor.StrictDependent"};
constexpr LibraryFile kThrough{"CHP.Type.Through"};
constexpr LibraryFile kComposition{"CHP.Functor.Composition"};

// An existing coinductive type needs only a functor, which takes no axiom, and not an SPF.
bool is_bare(const Group& group) {
  return group.existing() && !group.first().source->inductive;
}

class Walker {
 public:
  Walker(const Group& group, const core::Substitution& renaming)
      : group_(group), renaming_(renaming) {}

  [[nodiscard]] Term type(const Shape& shape) const {
    const Terms parts = each_of(shape.parts, [&](const Shape& part) { return type(part); });
    switch (shape.form) {
      case Form::Data:
        return term(shape.term);
      case Form::Child:
        return member(shape).carrier(arguments(shape));
      case Form::Pair:
        return datatypes("prod")(parts);
      case Form::Sum:
        return datatypes("sum")(parts);
      case Form::Option:
        return datatypes("option")(parts);
      case Form::List:
        return datatypes("list")(parts);
      case Form::Function:
        return shape.variable ? forall({bound(shape)}, parts[0])
                              : implies({term(shape.domain)}, parts[0]);
      case Form::Functor:
        if (shape.instance == core::kVectorInstance)
          return term(shape.term->parts.front())(parts, arguments(shape));
        return term(shape.term->parts.front())(arguments(shape), parts);
    }
    throw std::logic_error("unknown form");
  }

  [[nodiscard]] Term functor(const Shape& shape,
                             const std::function<Term(const Shape&)>& sort) const {
    const Terms parts =
        each_of(shape.parts, [&](const Shape& part) { return functor(part, sort); });
    switch (shape.form) {
      case Form::Data:
        return former(group_, "Const")(term(shape.term));
      case Form::Child:
        return former(group_,
                      "Var")(sort ? sort(shape) : group_.sort(member(shape), arguments(shape)));
      case Form::Pair:
        return former(group_, "Pair")(parts);
      case Form::Sum:
        return former(group_, "Sum")(parts);
      case Form::Option:
        return former(group_, "Option")(parts);
      case Form::List:
        return former(group_, "List")(parts);
      case Form::Function:
        return former(group_, "Pi")(shape.domain ? term(shape.domain) : hole(),
                                    fun({bound(shape)}, parts[0]));
      case Form::Functor:
        return (is_bare(group_) ? kFormers["Compose"] : kComposition["compose_spf"])(
            instance(shape), fun({binder(hole())}, parts[0]));
    }
    throw std::logic_error("unknown form");
  }

  [[nodiscard]] Term relation(const Shape& shape, const AtChild& child) const {
    const Terms parts =
        each_of(shape.parts, [&](const Shape& part) { return relation(part, child); });
    switch (shape.form) {
      case Form::Data:
        return logic("eq");
      case Form::Child:
        return child(member(shape), arguments(shape));
      case Form::Pair:
        return chp::kRelator["prod_rel"](parts);
      case Form::Sum:
        return chp::kRelator["sum_rel"](parts);
      case Form::Option:
        return chp::kRelator["option_rel"](parts);
      case Form::List:
        return name("Lists.List.Forall2")(parts);
      case Form::Function:
        return shape.variable ? chp::kSplit["everywhere"](fun({bound(shape)}, parts[0]))
                              : chp::kRelator["pointwise"](parts);
      case Form::Functor:
        return functor_rules(shape.former)["nested_rel"](instance(shape), parts);
    }
    throw std::logic_error("unknown form");
  }

  [[nodiscard]] Term map(const Shape& shape, const Term& value, const Change& change,
                         std::size_t depth) const {
    const Term inner = internal("a" + std::to_string(depth));
    const auto part = [&](std::size_t i, const Term& of) {
      return map(shape.parts[i], of, change, depth + 1);
    };
    const auto mapping = [&] { return fun({binder(inner)}, part(0, inner)); };
    switch (shape.form) {
      case Form::Data:
        return value;
      case Form::Child:
        return change(member(shape), value);
      case Form::Pair:
        return tuple({part(0, datatypes("fst")(value)), part(1, datatypes("snd")(value))});
      case Form::Sum:
        return match({{value}}, {{{datatypes("inl")(inner)}, datatypes("inl")(part(0, inner))},
                                 {{datatypes("inr")(inner)}, datatypes("inr")(part(1, inner))}});
      case Form::Option:
        return datatypes("option_map")(mapping(), value);
      case Form::List:
        return name("Lists.List.map")(mapping(), value);
      case Form::Function:
        return fun({binder(inner)}, part(0, value(inner)));
      case Form::Functor:
        return functor_rules(shape.former)["nested_map"](instance(shape), mapping(), value);
    }
    throw std::logic_error("unknown form");
  }

 private:
  [[nodiscard]] Term term(const core::TermPtr& given) const { return term_with(given, renaming_); }
  [[nodiscard]] Terms arguments(const Shape& shape) const {
    return terms_with(shape.arguments, renaming_);
  }
  [[nodiscard]] const Member& member(const Shape& shape) const {
    return group_.members()[shape.member];
  }
  [[nodiscard]] Binder bound(const Shape& shape) const {
    if (!shape.variable) return binder(hole());
    return binder(written(shape.variable), shape.domain ? term(shape.domain) : Term());
  }
  [[nodiscard]] Term instance(const Shape& shape) const {
    return instance_named(shape.instance).at(shape.term->span)(arguments(shape));
  }

  const Group& group_;
  const core::Substitution& renaming_;
};

}  // namespace

Term abstract_type(const Group& group, const Shape& shape, const core::Substitution& renaming) {
  return Walker(group, renaming).type(shape);
}

Term field_functor(const Group& group, const Case& constructor, const Shape& shape,
                   const std::function<Term(const Shape&)>& sort) {
  return Walker(group, constructor.renaming).functor(shape, sort);
}

Term field_relation(const Group& group, const Case& constructor, const Shape& shape,
                    const AtChild& child) {
  return Walker(group, constructor.renaming).relation(shape, child);
}

Term map_field(const Group& group, const Case& constructor, const Field& field,
               const Change& change) {
  return Walker(group, constructor.renaming).map(field.shape, field.value, change, 0);
}

Term instance_named(const std::string& instance) {
  return instance == core::kVectorInstance ? kVectors["vector"] : name(instance);
}

const LibraryFile& functor_rules(const core::Codata* former) {
  return former != nullptr && former->existing ? kThrough : chp::kNested;
}

Term former(const Group& group, const std::string& named) {
  if (named == "Sigma") return (is_bare(group) ? kDependent : kStrictDependent)[named];
  return (is_bare(group) ? kFormers : kStrict)[named];
}

}  // namespace cocogen::rocq::types
