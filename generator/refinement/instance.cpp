#include "refinement/instance.hpp"

#include <algorithm>

#include "core/nesting.hpp"

namespace cocogen::refinement {
namespace {

using core::Former;
using core::TermPtr;
using core::TypePtr;

// A param that the call does not show becomes unknown, so as not to be taken for the caller's.
TypePtr instantiated(const TypePtr& type, const TypeArguments& types) {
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
TermPtr retyped(const TermPtr& term, const TypeArguments& types, const Span& place) {
  const auto change = [&](const TermPtr& part) { return retyped(part, types, place); };
  core::Term copy = *core::map_parts(term, change, change);
  copy.type = instantiated(copy.type, types);
  copy.span = place;
  copy.id = 0;
  return core::make(std::move(copy));
}

}  // namespace

void learn(const core::Type& declared, const TypePtr& actual, TypeArguments& types) {
  if (actual->former == Former::Unknown) return;
  if (declared.former == Former::Parameter && declared.args.empty()) {
    types.emplace(declared.name, actual);
  }
  if (declared.former != actual->former || declared.args.size() != actual->args.size()) return;
  for (std::size_t i = 0; i < declared.args.size(); ++i)
    learn(*declared.args[i], actual->args[i], types);
}

TypeArguments types_at(const TermPtr& call) {
  const core::Application parts = core::as_application(call);
  const core::Definition& callee = *parts.global().definition;
  TypeArguments types;
  for (std::size_t i = 0; i < callee.args.size(); ++i)
    learn(*callee.args[i].type, parts.arguments[i]->type, types);
  learn(*callee.result.type, call->type, types);
  return types;
}

TermPtr instance_of(const TermPtr& call, const core::Substitution& values) {
  const core::Definition& callee = *core::as_application(call).global().definition;
  return core::substitute(retyped(callee.body, types_at(call), call->span), values);
}

TermPtr instance_of(const TermPtr& call) {
  const core::Application parts = core::as_application(call);
  const core::Definition& callee = *parts.global().definition;
  core::Substitution values;
  for (std::size_t i = 0; i < callee.args.size(); ++i)
    values[callee.args[i].variable.id] = parts.arguments[i];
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
  return instance_of(call, values);
}

TermPtr exact_term(const core::Type& type, const core::Definition& scope) {
  static const std::map<Former, const char*> kStandard{{Former::Pair, "Datatypes.prod"},
                                                       {Former::Sum, "Datatypes.sum"},
                                                       {Former::List, "Datatypes.list"},
                                                       {Former::Option, "Datatypes.option"}};
  core::Terms args;
  for (const TypePtr& arg : type.args) {
    if (!args.emplace_back(exact_term(*arg, scope))) return nullptr;
  }
  if (type.former == Former::Arrow) {
    return core::make({.kind = core::Kind::Forall,
                       .parts = {args[1]},
                       .binder = {core::make_hole(), args[0]},
                       .notation = core::Notation::Operator});
  }
  TermPtr head;
  if (const auto standard = kStandard.find(type.former); standard != kStandard.end()) {
    head = core::make_global({.name = standard->second});
  } else if (type.former == Former::Parameter) {
    const auto param = std::ranges::find(scope.params, type.name, &core::Binding::name);
    if (param != scope.params.end()) {
      head = param->use();
    } else if (scope.module->primed_names.contains(type.name)) {
      head = core::make_global({.name = type.name});  // A section's variable.
    }
  } else if (type.codata != nullptr && type.codata->reference) {
    head = type.codata->reference;
  } else if (!type.name.empty() && type.name.find(' ') == std::string::npos &&
             type.instance != core::kVectorInstance) {
    head = core::make_global({.name = type.name});
  }
  return head ? core::make_apply(head, args, core::unknown_type()) : nullptr;
}

}  // namespace cocogen::refinement
