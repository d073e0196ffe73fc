#include "typing/earlier.hpp"

#include <algorithm>
#include <map>

#include "typing/scope.hpp"

namespace cocogen::typing {
namespace {

using Substitution = std::map<std::string, TypePtr>;

// Finds the parameters of `general`. The search checks later that repeated ones agree.
bool match(const Type& general, const TypePtr& actual, Substitution& found) {
  if (general.former == Former::Parameter && general.args.empty()) {
    found.emplace(general.name, actual);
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

// A parameter that was not found becomes unknown, and then nothing fits it.
TypePtr substituted(const Type& type, const Substitution& found) {
  if (type.former == Former::Parameter) {
    const auto entry = found.find(type.name);
    return entry != found.end() && type.args.empty() ? entry->second
                                                     : std::make_shared<const Type>();
  }
  Type result{type.former, type.name};
  for (const TypePtr& arg : type.args) result.args.push_back(substituted(*arg, found));
  return std::make_shared<const Type>(std::move(result));
}

TypePtr type_for(const Definition& used, const Definition& user) {
  Substitution found;
  for (const Binding& wanted : used.args) {
    for (const Binding& given : user.args) {
      Substitution extended = found;
      if (!match(*wanted.type, given.type, extended)) continue;
      found = std::move(extended);
      break;
    }
  }
  TypePtr type = used.result;
  for (std::size_t i = used.args.size(); i-- > 0;) {
    type = std::make_shared<const Type>(Type{Former::Arrow, "", {used.args[i].type, type}});
  }
  const auto is_found = [&](const Binding& param) { return found.contains(param.name); };
  return std::all_of(used.params.begin(), used.params.end(), is_found) ? substituted(*type, found)
                                                                       : nullptr;
}

}  // namespace

void add_earlier_definitions(const Definition& definition, const syntax::Names& hidden,
                             std::vector<Ingredient>& ingredients) {
  const Scope& scope = *definition.module->scope;
  for (const std::string& name : scope.value_names()) {
    const Definition* const other = scope.value(name).definition;
    if (other == nullptr || hidden.contains(name) || !other->hypotheses.empty() || other->domain)
      continue;
    if (other->module == definition.module && other->group >= definition.group) continue;
    if (const TypePtr type = type_for(*other, definition)) {
      ingredients.push_back({[name] { return Code(name); }, type});
    }
  }
}

}  // namespace cocogen::typing
