#include "seeds/earlier.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "seeds/instances.hpp"
#include "text/reversed.hpp"

namespace cocogen::seeds {
namespace {

using core::Definition;

// Null unless the args of `user` give a type to each param.
core::TypePtr type_for(const Definition& used, const Definition& user) {
  TypeArguments found;
  for (const core::Binding& wanted : used.args) {
    for (const core::Binding& given : user.args) {
      TypeArguments extended = found;
      if (!match(*wanted.type, given.type, extended)) continue;
      found = std::move(extended);
      break;
    }
  }
  core::TypePtr type = used.result.type;
  for (const core::Binding& arg : Reversed(used.args)) type = core::arrow(arg.type, type);
  const auto is_found = [&](const core::Binding& param) { return found.contains(param.name()); };
  return std::ranges::all_of(used.params, is_found) ? instance(type, found) : nullptr;
}

void add_before(const core::Module& module, const Definition& user,
                std::set<const core::Module*>& seen, std::vector<const Definition*>& found) {
  if (!seen.insert(&module).second) return;
  for (const core::Module* const imported : module.imports)
    add_before(*imported, user, seen, found);
  for (const core::Declaration& declaration : module.declarations) {
    const auto* const group = std::get_if<core::Group>(&declaration);
    if (group == nullptr) continue;
    if (std::ranges::count(group->members, &user) > 0) return;
    found.insert(found.end(), group->members.begin(), group->members.end());
  }
}

}  // namespace

core::Terms earlier_definitions(const Definition& definition) {
  std::set<const core::Module*> seen;
  std::vector<const Definition*> earlier;
  add_before(*definition.module, definition, seen, earlier);
  std::set<std::string> names{definition.name};
  core::Terms usable;
  for (const Definition* const other : Reversed(earlier)) {
    const bool is_hidden = !names.insert(other->name).second;
    if (is_hidden || !other->hypotheses.empty() || other->domain) continue;
    const core::TypePtr type = type_for(*other, definition);
    if (!type) continue;
    const core::TermPtr named = core::make_global(
        {.kind = core::Global::Kind::Definition, .name = other->name, .definition = other});
    usable.push_back(
        past_params(other->reference ? other->reference : named, other->params.size(), type));
  }
  return usable;
}

}  // namespace cocogen::seeds
