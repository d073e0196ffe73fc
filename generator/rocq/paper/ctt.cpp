#include "rocq/paper/ctt.hpp"

#include <algorithm>
#include <utility>

namespace cocogen::rocq::paper {
namespace {

using core::Former;
using Leaves = std::optional<std::vector<const core::Codata*>>;  // Absent for all.

bool is_leaf(const core::Type& type, const Leaves& leaves) {
  return type.former == Former::Codata && type.codata != nullptr &&
         (!leaves || std::ranges::find(*leaves, type.codata) != leaves->end());
}

bool holds_leaf(const core::Type& type, const Leaves& leaves) {
  switch (type.former) {
    case Former::Pair:
    case Former::Sum:
      return holds_leaf(*type.args[0], leaves) || holds_leaf(*type.args[1], leaves);
    case Former::List:
    case Former::Option:
    case Former::Arrow:
    case Former::Functor:
      return !type.args.empty() && holds_leaf(*type.args.back(), leaves);
    default:
      return is_leaf(type, leaves);
  }
}

// The operands of a written type, or nulls if it does not show `count` of them.
core::Terms operands(core::TermPtr type, std::size_t count) {
  while (type && type->is(core::Kind::Annotated)) type = type->parts.front();
  core::Terms found;
  if (type && type->is(core::Kind::Forall)) {
    found = {type->binder.annotation, type->parts.front()};
  } else if (type && type->is(core::Kind::Apply)) {
    found.assign(type->parts.begin() + 1, type->parts.end());
  }
  return found.size() == count ? found : core::Terms(count);
}

Ctt::Kind kind_of(Former former) {
  return former == Former::Pair   ? Ctt::Kind::Pair
         : former == Former::Sum  ? Ctt::Kind::Sum
         : former == Former::List ? Ctt::Kind::List
                                  : Ctt::Kind::Option;
}

std::optional<Ctt> convert(const core::Type& type, const core::TermPtr& written,
                           const Leaves& leaves) {
  if (!holds_leaf(type, leaves)) return data_ctt(written);
  if (type.former == Former::Functor) return std::nullopt;
  if (type.former == Former::Codata) {
    const std::size_t count = type.codata->params.size() + type.codata->indices.size();
    return Ctt{Ctt::Kind::Leaf, operands(written, count), type.codata};
  }
  const core::Terms inner = operands(written, type.args.size());
  const bool is_function = type.former == Former::Arrow;
  if (is_function && written && written->is(core::Kind::Forall)) {
    const auto is_used = [&](core::Id bound) { return written->parts.front()->mentions(bound); };
    if (std::ranges::any_of(core::bound_by(*written), is_used)) return std::nullopt;
  }
  std::vector<Ctt> parts;
  for (std::size_t i = is_function ? 1 : 0; i < inner.size(); ++i) {
    std::optional<Ctt> part = convert(*type.args[i], inner[i], leaves);
    if (!part) return std::nullopt;
    parts.push_back(std::move(*part));
  }
  return is_function ? function_ctt(inner.front(), parts.front())
                     : former_ctt(kind_of(type.former), std::move(parts));
}

}  // namespace

bool Ctt::matches(const Ctt& other) const {
  return kind == other.kind && codata == other.codata &&
         std::ranges::equal(parts, other.parts, &Ctt::matches);
}

Ctt data_ctt(const core::TermPtr& type) {
  return {Ctt::Kind::Data, {type}};
}

Ctt function_ctt(const core::TermPtr& domain, Ctt result) {
  return {Ctt::Kind::Function, {domain}, nullptr, {std::move(result)}};
}

Ctt former_ctt(Ctt::Kind kind, std::vector<Ctt> parts) {
  return {kind, {}, nullptr, std::move(parts)};
}

Ctt tuple_ctt(const std::vector<Ctt>& parts) {
  Ctt whole = parts.front();
  for (std::size_t i = 1; i < parts.size(); ++i) {
    whole = former_ctt(Ctt::Kind::Pair, {std::move(whole), parts[i]});
  }
  return whole;
}

std::optional<Ctt> ctt_of(const core::TypePtr& type, const core::TermPtr& written) {
  return convert(*type, written, std::nullopt);
}

std::optional<Ctt> field_ctt(const core::Binding& field, const core::Codata& owner) {
  return convert(*field.type, field.term, owner.group);
}

Ctt outline(Ctt ctt) {
  std::ranges::fill(ctt.arguments, nullptr);
  for (Ctt& part : ctt.parts) part = outline(std::move(part));
  return ctt;
}

std::vector<const Ctt*> components(const Ctt& ctt) {
  if (!ctt.is(Ctt::Kind::Pair)) return {&ctt};
  std::vector<const Ctt*> all = components(ctt.parts[0]);
  for (const Ctt* part : components(ctt.parts[1])) all.push_back(part);
  return all;
}

bool has_plain_layers(const core::Codata& type) {
  const auto is_plain = [](const core::Codata* member) {
    if (member->inductive || !member->indices.empty()) return false;
    for (const core::Constructor& constructor : member->constructors) {
      for (const core::Binding& field : constructor.fields) {
        const auto is_mentioned = [&](const core::Binding& other) {
          return field.term->mentions(other.variable.id);
        };
        if (field.implicit || !field_ctt(field, *member) ||
            std::ranges::any_of(constructor.fields, is_mentioned)) {
          return false;
        }
      }
    }
    return true;
  };
  return std::ranges::all_of(type.group, is_plain);
}

}  // namespace cocogen::rocq::paper
