#include "seeds/instances.hpp"

#include <utility>

#include "core/substitution.hpp"

namespace cocogen::seeds {
namespace {

using core::Former;
using core::Kind;
using core::TermPtr;

constexpr int kDeepestType = 5;

TermPtr retyped(const TermPtr& term, const TypeArguments& given) {
  const auto part = [&](const TermPtr& each) { return retyped(each, given); };
  core::Term copy = *core::map_parts(term, part, part);
  copy.type = instance(copy.type, given);
  return core::make(std::move(copy));
}

TermPtr type_as_term(const core::Type& type, int depth) {
  static const std::map<Former, const char*> kStandard{{Former::Pair, "Datatypes.prod"},
                                                       {Former::Sum, "Datatypes.sum"},
                                                       {Former::List, "Datatypes.list"},
                                                       {Former::Option, "Datatypes.option"}};
  const auto standard = kStandard.find(type.former);
  const std::string name = standard != kStandard.end() ? standard->second : type.name;
  if (name.empty() || name.find(' ') != std::string::npos || depth > kDeepestType ||
      type.former == Former::Parameter) {
    return core::make_hole();
  }
  core::Terms args;
  for (const core::TypePtr& arg : type.args) args.push_back(type_as_term(*arg, depth + 1));
  const bool has_reference = type.codata != nullptr && type.codata->reference;
  return core::make_apply(
      has_reference ? type.codata->reference : core::make_global({.name = name}), args,
      core::unknown_type());
}

}  // namespace

bool match(const core::Type& general, const core::TypePtr& actual, TypeArguments& found) {
  if (general.former == Former::Parameter && general.args.empty()) {
    if (actual->former != Former::Unknown) found.emplace(general.name, actual);
    return true;
  }
  if (general.name != actual->name || general.args.size() != actual->args.size() ||
      (general.name.empty() && general.former != actual->former)) {
    return false;
  }
  for (std::size_t i = 0; i < general.args.size(); ++i) {
    if (!match(*general.args[i], actual->args[i], found)) return false;
  }
  return true;
}

core::TypePtr instance(const core::TypePtr& type, const TypeArguments& given) {
  core::Type result = *type;
  for (core::TypePtr& arg : result.args) arg = instance(arg, given);
  if (type->former != Former::Parameter) return core::make_type(std::move(result));
  const auto entry = given.find(type->name);
  if (entry == given.end()) return core::unknown_type();
  if (type->args.empty()) return entry->second;
  core::Type applied = *entry->second;
  applied.args.insert(applied.args.end(), result.args.begin(), result.args.end());
  return core::make_type(std::move(applied));
}

TermPtr unfold_call(const TermPtr& call, const core::Terms& arguments) {
  const core::Definition& callee = *core::as_application(call).global().definition;
  TypeArguments types;
  match(*callee.result.type, call->type, types);
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    match(*callee.args[i].type, arguments[i]->type, types);
  }
  core::Substitution values;
  for (std::size_t i = 0; i < callee.params.size(); ++i) {
    const TermPtr given = i + 1 < call->parts.size() ? call->parts[i + 1] : call;
    const bool is_given = given->is(Kind::Parameter) && given->notation == core::Notation::Plain;
    const auto type = types.find(callee.params[i].name());
    values[callee.params[i].variable.id] = is_given              ? given->parts.front()
                                           : type != types.end() ? type_as_term(*type->second)
                                                                 : core::make_hole();
  }
  // An argument such as `inl 0` has its whole type only from the place where it was passed.
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const core::Binding& arg = callee.args[i];
    values[arg.variable.id] = arguments[i]->is(Kind::Variable)
                                  ? arguments[i]
                                  : ascribed(arguments[i], core::substitute(arg.term, values));
  }
  return core::substitute(retyped(callee.body, types), values);
}

TermPtr type_as_term(const core::Type& type) {
  return type_as_term(type, 0);
}

TermPtr past_params(const TermPtr& head, std::size_t count, const core::TypePtr& type) {
  const bool leaves_them = head->global && !head->global->is_explicit;
  if (leaves_them || count == 0) {
    core::Term copy = *head;
    copy.type = type;
    return core::make(std::move(copy));
  }
  return core::make_apply(head, core::Terms(count, core::make_parameter(core::make_hole())), type);
}

TermPtr ascribed(const TermPtr& term, const TermPtr& type) {
  return core::make({.kind = Kind::Annotated,
                     .type = term->type,
                     .span = term->span,
                     .parts = {term, type},
                     .notation = core::Notation::Ascription});
}

}  // namespace cocogen::seeds
