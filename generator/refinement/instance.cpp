#include "refinement/instance.hpp"

#include <algorithm>
#include <map>
#include <string>

#include "core/substitution.hpp"

namespace cocogen::refinement {
namespace {

using core::Former;
using core::TermPtr;
using core::TypePtr;
using Types = std::map<std::string, TypePtr>;

void learn(const core::Type& declared, const TypePtr& actual, Types& types) {
  if (actual->former == Former::Unknown) return;
  if (declared.former == Former::Parameter && declared.args.empty()) {
    types.emplace(declared.name, actual);
  }
  if (declared.former != actual->former || declared.args.size() != actual->args.size()) return;
  for (std::size_t i = 0; i < declared.args.size(); ++i)
    learn(*declared.args[i], actual->args[i], types);
}

// A param that the call does not show becomes unknown, so as not to be taken for the caller's.
TypePtr instantiated(const TypePtr& type, const Types& types) {
  if (type->former == Former::Parameter) {
    const auto found = type->args.empty() ? types.find(type->name) : types.end();
    return found == types.end() ? core::unknown_type() : found->second;
  }
  if (type->args.empty()) return type;
  core::Type copy = *type;
  for (TypePtr& arg : copy.args) arg = instantiated(arg, types);
  return core::make_type(std::move(copy));
}

// The copy stands at the call, and its nodes are its own.
TermPtr retyped(const TermPtr& term, const Types& types, const Span& place) {
  const auto change = [&](const TermPtr& part) { return retyped(part, types, place); };
  core::Term copy = *core::map_parts(term, change, change);
  copy.type = instantiated(copy.type, types);
  copy.span = place;
  copy.id = 0;
  return core::make(std::move(copy));
}

}  // namespace

TermPtr instance_of(const TermPtr& call) {
  const core::Application parts = core::as_application(call);
  const core::Definition& callee = *parts.global().definition;
  Types types;
  core::Substitution values;
  for (std::size_t i = 0; i < callee.args.size(); ++i) {
    learn(*callee.args[i].type, parts.arguments[i]->type, types);
    values[callee.args[i].variable.id] = parts.arguments[i];
  }
  learn(*callee.result.type, call->type, types);
  for (std::size_t i = 0; i < callee.params.size(); ++i) {
    const core::Binding& param = callee.params[i];
    const auto gives = [&](const TermPtr& part) {
      return part->notation == core::Notation::Named && part->text == param.name();
    };
    auto given = std::ranges::find_if(call->parts, gives);
    if (parts.global().is_explicit)
      given = call->parts.begin() + static_cast<std::ptrdiff_t>(i + 1);
    values[param.variable.id] =
        given == call->parts.end() ? core::make_hole() : (*given)->parts.front();
  }
  return core::substitute(retyped(callee.body, types, call->span), values);
}

}  // namespace cocogen::refinement
