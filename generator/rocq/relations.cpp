#include "rocq/relations.hpp"

#include <algorithm>

#include "core/nesting.hpp"
#include "gallina/library.hpp"
#include "rocq/types/emit_types.hpp"
#include "rocq/types/fields.hpp"
#include "rocq/written.hpp"
#include "text/reversed.hpp"

namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using combinators::Side;
using productivity::Demands;
using Kind = Shape::Kind;

constexpr LibraryFile kDependent{"CHP.Certificate.Dependent"};

// How the library's lemmas name a former.
std::string former(const Shape& shape) {
  switch (shape.kind) {
    case Kind::Pair:
      return "pair";
    case Kind::Sum:
      return "sum";
    case Kind::List:
      return "list";
    case Kind::Option:
      return "option";
    case Kind::Functor:
      return "functor";
    default:
      return "function";
  }
}

Term of_type(const Shape& leaf, const char* suffix) {
  return name(leaf.codata->name + suffix);
}

bool is_dependent(const Shape& shape) {
  return shape.is(Kind::Function) && shape.instance_args > 0;
}

// What a former's relator or lemma takes for its parts.
Terms for_parts(const Shape& shape, const std::function<Term(const Shape&)>& each) {
  const Terms parts = each_of(shape.parts, each);
  return is_dependent(shape) ? Terms{fun({binder(hole())}, parts.front())} : parts;
}

// A lemma about the shape's former. Those of a functor have a file of their own, and take it first.
Term about(const Shape& shape, const LibraryFile& file, const std::string& lemma) {
  if (is_dependent(shape)) return kDependent[lemma];
  if (!shape.is(Kind::Functor)) return file[lemma];
  return types::functor_rules(shape.codata)[lemma](
      types::instance_named(shape.instance)(holes(shape.instance_args)));
}

Term about_space(const Shape& shape, const std::string& suffix) {
  const std::string stem = shape.is(Kind::Pair)       ? "prod"
                           : shape.is(Kind::Function) ? "fun"
                           : shape.is_data()          ? "data"
                                                      : former(shape);
  return about(shape, chp::kSpaces, stem + suffix);
}

// The lemma that related values are equal if their parts are.
Term equal_if_parts_are(const Shape& shape) {
  if (shape.is(Kind::Function)) return about(shape, chp::kExtensionality, "function_equal");
  return about(shape, chp::kRule, former(shape) + "_equal");
}

// Folds over the components of a shape, each with its demand.
template <class Component>
Term over_demands(const Shape& shape, Demands::const_iterator& next, const Term& pair,
                  const Component& component) {
  if (!shape.is(Kind::Pair)) return component(shape, *next++);
  return pair(each_of(
      shape.parts, [&](const Shape& part) { return over_demands(part, next, pair, component); }));
}

const char* side_name(Side side) {
  return side == Side::First ? "fst" : "snd";
}

}  // namespace

Term layered(const Shape& leaf) {
  return of_type(leaf, "_layered");
}

Term relator(const Shape& shape) {
  if (shape.is(Kind::Functor)) return about(shape, chp::kNested, "nested_rel");
  if (shape.is(Kind::List)) return name("Lists.List.Forall2");
  if (is_dependent(shape)) return chp::kSplit["everywhere"];
  if (shape.is(Kind::Function)) return chp::kRelator["pointwise"];
  return chp::kRelator[(shape.is(Kind::Pair) ? "prod" : former(shape)) + "_rel"];
}

Term relation(const Shape& shape, const Term& level) {
  if (shape.is_data()) return logic("eq");
  if (shape.is(Kind::Leaf)) return of_type(shape, "_upto")(level);
  return relator(shape)(for_parts(shape, [&](const Shape& part) { return relation(part, level); }));
}

Term relation(const Shape& shape, const Demands& demands, const Arithmetic& write) {
  auto next = demands.begin();
  return over_demands(shape, next, relator({Kind::Pair}), [&](const Shape& part, const auto& own) {
    if (!own) return chp::kRelator["anything"];
    const Term read = relation(part, write(own->depth));
    return own->from > 0 ? chp::kRelator["when"](write(own->reading()), read) : read;
  });
}

Proof along(const Path& path, const std::string& prefix, Proof inner) {
  for (const Side side : Reversed(path)) {
    inner = by_lemma(chp::kRule[prefix + side_name(side)], {inner});
  }
  return inner;
}

Term on_component(const Path& path, Term inner) {
  for (const Side side : Reversed(path)) {
    inner = chp::kRelator[std::string("on_") + side_name(side)](inner);
  }
  return inner;
}

Proof conjunct(const Path& path, Proof whole) {
  for (const Side side : path) {
    whole = by_lemma(logic(side == Side::First ? "proj1" : "proj2"), {whole});
  }
  return whole;
}

Term reflexive(const Shape& shape) {
  if (shape.is_data()) return chp::kRule["same"];
  if (shape.is(Kind::Leaf)) return chp::kRule["equal_layers"](layered(shape), hole());
  return about(shape, chp::kRule, "equal_" + former(shape))(
      for_parts(shape, [](const Shape& part) { return reflexive(part); }));
}

Term reflexive(const Shape& shape, const Demands& demands) {
  auto next = demands.begin();
  return over_demands(
      shape, next, chp::kRule["equal_pair"], [](const Shape& part, const auto& own) {
        if (!own) return chp::kRule["equal_anything"];
        return own->from > 0 ? chp::kRule["equal_when"](reflexive(part)) : reflexive(part);
      });
}

std::optional<Proof> inclusion(const Shape& actual, const Shape& expected,
                               const LeafInclusion& at_leaf) {
  if (actual.is_data()) {
    return expected.is_data() ? std::nullopt : std::optional(Proof{reflexive(expected)});
  }
  if (actual.is(Kind::Leaf)) return at_leaf(actual);
  std::vector<Proof> parts;
  bool same = !expected.is_data();
  for (std::size_t i = 0; i < actual.parts.size(); ++i) {
    const std::optional<Proof> part =
        inclusion(actual.parts[i], expected.is_data() ? expected : expected.parts[i], at_leaf);
    same = same && !part;
    parts.push_back(part.value_or(Proof{chp::kRule["same"]}));
    if (is_dependent(actual)) parts.back().term = fun({binder(hole())}, parts.back().term);
  }
  if (same) return std::nullopt;
  return by_lemma(expected.is_data() ? equal_if_parts_are(actual)
                                     : about(actual, chp::kRule, "in_" + former(actual)),
                  parts);
}

bool has_plain_equality(const Shape& shape) {
  if (shape.is(Kind::Leaf)) return !shape.codata->existing || shape.codata->extensionality;
  const bool is_extensional = shape.codata == nullptr || !shape.codata->existing;
  return is_extensional && std::ranges::all_of(shape.parts, has_plain_equality);
}

Term equality(const Shape& shape) {
  if (has_plain_equality(shape)) return logic("eq");
  if (shape.is(Kind::Leaf)) return equality_of(*shape.codata);
  return relator(shape)(for_parts(shape, equality));
}

Term equal(const Shape& shape, const Term& left, const Term& right) {
  if (has_plain_equality(shape)) return equals(left, right);
  return shape.is(Kind::Leaf) ? equation(*shape.codata, left, right) : equality(shape)(left, right);
}

Term separates(const Shape& shape) {
  if (shape.is_data()) return chp::kEquality["of_data"];
  if (shape.is(Kind::Leaf)) return of_type(shape, "_separates");
  Term lifted = about(shape, chp::kEquality, "of_" + former(shape))(for_parts(shape, separates));
  if (!has_plain_equality(shape)) return lifted;
  const Terms same = for_parts(shape, [](const Shape&) { return chp::kRule["same"]; });
  return chp::kEquality["as_equal"](lifted,
                                    about(shape, chp::kRule, "equal_" + former(shape))(same),
                                    equal_if_parts_are(shape)(same));
}

core::Terms type_parts(const core::TermPtr& type) {
  if (type->is(core::Kind::Annotated)) return type_parts(type->parts.front());
  if (type->is(core::Kind::Forall)) return {type->binder.annotation, type->parts.front()};
  return type->is(core::Kind::Apply) ? core::Terms(type->parts.begin() + 1, type->parts.end())
                                     : core::Terms();
}

Term space(const Shape& shape, const core::TermPtr& type) {
  if (shape.is_data()) return about_space(shape, "_space")(written(type));
  core::Terms parts = type_parts(type);
  if (shape.instance == core::kVectorInstance) std::ranges::reverse(parts);
  const std::size_t fixed = parts.size() - shape.parts.size();
  Terms as_written;
  Terms spaces;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (i < fixed) as_written.push_back(parts[i] ? written(parts[i]) : hole());
    if (i >= fixed) spaces.push_back(space(shape.parts[i - fixed], parts[i]));
  }
  if (shape.is(Kind::Functor)) {
    return types::functor_rules(shape.codata)["functor_space"](
        types::instance_named(shape.instance)(as_written), spaces);
  }
  const Term former =
      shape.is(Kind::Leaf) ? of_type(shape, "_space") : about_space(shape, "_space");
  return former(as_written, spaces);
}

Term total(const Shape& shape) {
  if (shape.is(Kind::Leaf)) return of_type(shape, "_total");
  return about_space(shape, "_total")(each_of(shape.parts, total));
}

}  // namespace cocogen::rocq
