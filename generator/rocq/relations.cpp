#include "rocq/relations.hpp"

#include <algorithm>

#include "combinators/terms.hpp"
#include "text/reversed.hpp"
#include "typing/print.hpp"

namespace cocogen::rocq {
namespace {

using Kind = Shape::Kind;
using productivity::Needs;

const char* const kEq = "Logic.eq";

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

// A lemma about the shape's former. Those of a functor have a file of their own, and take it first.
Code about(const Shape& shape, const std::string& file, const std::string& name) {
  if (shape.is(Kind::Functor))
    return call(chp("Type.Nested." + name), {call(shape.instance, holes(shape.instance_args))});
  return chp(file + "." + name);
}

// How its spaces do.
Code space_lemma(const Shape& shape, const std::string& suffix) {
  const std::string name = shape.is(Kind::Pair)       ? "prod"
                           : shape.is(Kind::Function) ? "fun"
                           : shape.is_data()          ? "data"
                                                      : former(shape);
  return about(shape, "Level.Spaces", name + suffix);
}

Code relator(const Shape& shape) {
  if (shape.is(Kind::Functor)) return about(shape, "", "nested_rel");
  if (shape.is(Kind::List)) return "Lists.List.Forall2";
  if (shape.is(Kind::Function)) return chp("Level.Relator.pointwise");
  return chp("Level.Relator." + (shape.is(Kind::Pair) ? "prod" : former(shape)) + "_rel");
}

template <class Function>
std::vector<Code> for_parts(const Shape& shape, Function function) {
  std::vector<Code> parts;
  for (const Shape& part : shape.parts) parts.push_back(function(part));
  return parts;
}

// The lemma that related values are equal if their parts are.
Code equal_if_parts_are(const Shape& shape) {
  if (shape.is(Kind::Function)) return chp("Certificate.Extensionality.function_equal");
  return about(shape, "Certificate.Rule", former(shape) + "_equal");
}

std::string equality_name(const Shape& leaf) {
  const std::optional<Located>& named = leaf.codata->source->equality;
  return named ? named->value : leaf.codata->name + "_bisim";
}

// Folds over the components of a shape, each with its need.
template <class Pair, class Component>
Code over_needs(const Shape& shape, Needs::const_iterator& need, Pair pair, Component component) {
  if (!shape.is(Kind::Pair)) return component(shape, *need++);
  return call(pair, for_parts(shape, [&](const Shape& part) {
                return over_needs(part, need, pair, component);
              }));
}

}  // namespace

Code layered(const Shape& leaf) {
  return leaf.codata->name + "_layered";
}

Code relation(const Shape& shape, const Code& level) {
  if (shape.is_data()) return kEq;
  if (shape.is(Kind::Leaf)) return call(shape.codata->name + "_upto", {level});
  return call(relator(shape), for_parts(shape, [&](auto& part) { return relation(part, level); }));
}

Code relation(const Shape& shape, const Needs& needs, const Arithmetic& print) {
  auto next = needs.begin();
  return over_needs(shape, next, relator({Kind::Pair}), [&](const Shape& part, const auto& need) {
    if (!need) return chp("Level.Relator.anything");
    const Code read = relation(part, print(need->depth));
    return need->from > 0 ? call(chp("Level.Relator.when"), {print(need->guard()), read}) : read;
  });
}

Proof along(const Path& path, const std::string& prefix, Proof inner) {
  for (const combinators::Side side : Reversed(path)) {
    inner = prove_by(chp(prefix + (side == combinators::Side::First ? "fst" : "snd")), {inner});
  }
  return inner;
}

Code along(const Path& path, const std::string& prefix, const Code& inner) {
  return along(path, prefix, Proof{inner}).term;
}

Code reflexive(const Shape& shape) {
  if (shape.is_data()) return rule("same");
  if (shape.is(Kind::Leaf)) return call(rule("equal_layers"), {layered(shape), "_"});
  return call(about(shape, "Certificate.Rule", "equal_" + former(shape)),
              for_parts(shape, [](const Shape& part) { return reflexive(part); }));
}

Code reflexive(const Shape& shape, const Needs& needs) {
  auto next = needs.begin();
  return over_needs(shape, next, rule("equal_pair"), [](const Shape& part, const auto& need) {
    if (!need) return rule("equal_anything");
    return need->from > 0 ? call(rule("equal_when"), {reflexive(part)}) : reflexive(part);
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
    parts.push_back(part.value_or(Proof{rule("same")}));
  }
  if (same) return std::nullopt;
  return prove_by(expected.is_data() ? equal_if_parts_are(actual)
                                     : about(actual, "Certificate.Rule", "in_" + former(actual)),
                  parts);
}

bool has_plain_equality(const Shape& shape) {
  if (shape.is(Kind::Leaf)) {
    return !shape.codata->source->existing || shape.codata->source->extensionality;
  }
  return std::ranges::all_of(shape.parts, has_plain_equality);
}

Code equality(const Shape& shape) {
  if (has_plain_equality(shape)) return kEq;
  if (!shape.is(Kind::Leaf)) return call(relator(shape), for_parts(shape, equality));
  // Rocq does not insert every kind of implicit argument into a name that stands alone.
  const std::size_t params = shape.codata->params.size() + shape.codata->indices.size();
  return params == 0 ? equality_name(shape) : call("@" + equality_name(shape), holes(params));
}

Code equal(const Shape& shape, const Code& left, const Code& right) {
  if (has_plain_equality(shape)) return {left, " = ", right};
  return words({shape.is(Kind::Leaf) ? equality_name(shape) : equality(shape), left, right});
}

Code separates(const Shape& shape) {
  if (shape.is_data()) return chp("Certificate.Equality.of_data");
  if (shape.is(Kind::Leaf)) return shape.codata->name + "_separates";
  Code lifted = call(about(shape, "Certificate.Equality", "of_" + former(shape)),
                     for_parts(shape, separates));
  if (!has_plain_equality(shape)) return lifted;
  const std::vector<Code> same(shape.parts.size(), rule("same"));
  return call(chp("Certificate.Equality.as_equal"),
              {lifted, call(about(shape, "Certificate.Rule", "equal_" + former(shape)), same),
               call(equal_if_parts_are(shape), same)});
}

std::vector<typing::TermPtr> written_parts(const Shape& shape, const typing::TermPtr& type) {
  if (type->kind == syntax::Kind::Scoped || type->kind == syntax::Kind::Ascribe) {
    return written_parts(shape, type->children.front());
  }
  if (type->kind == syntax::Kind::Forall)
    return {type->binders.front().type, type->children.front()};
  return combinators::as_application(type).arguments;
}

Code space(const Shape& shape, const typing::TermPtr& type, const typing::Facts& facts) {
  const auto print = [&](const typing::TermPtr& term) {
    return term ? typing::print_atom(term, facts) : Code("_");
  };
  if (shape.is_data()) return call(space_lemma(shape, "_space"), {print(type)});
  const std::vector<typing::TermPtr> written = written_parts(shape, type);
  if (shape.is(Kind::Functor)) {
    std::vector<Code> fixed;
    for (std::size_t i = 0; i + 1 < written.size(); ++i) fixed.push_back(print(written[i]));

    return call(chp("Type.Nested.functor_space"),
                {call(shape.instance, fixed), space(shape.parts[0], written.back(), facts)});
  }
  std::vector<Code> parts;
  const std::size_t as_written = written.size() - shape.parts.size();
  for (std::size_t i = 0; i < written.size(); ++i) {
    parts.push_back(i < as_written ? print(written[i])
                                   : space(shape.parts[i - as_written], written[i], facts));
  }
  return call(shape.is(Kind::Leaf) ? shape.codata->name + "_space" : space_lemma(shape, "_space"),
              parts);
}

std::optional<Code> total(const Shape& shape) {
  if (shape.is(Kind::Functor)) return std::nullopt;
  if (shape.is(Kind::Leaf)) {
    return shape.codata->existential ? std::nullopt
                                     : std::optional(Code(shape.codata->name + "_total"));
  }
  std::vector<Code> parts;
  for (const Shape& part : shape.parts) {
    const std::optional<Code> proof = total(part);
    if (!proof) return std::nullopt;
    parts.push_back(*proof);
  }
  return call(space_lemma(shape, "_total"), parts);
}

}  // namespace cocogen::rocq
