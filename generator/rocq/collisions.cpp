#include "rocq/collisions.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cocogen::rocq {
namespace {

constexpr DiagnosticKind kCollision{"generated-name-collision", Outcome::BadInput};
constexpr DiagnosticKind kHiddenName{"binder-hides-name", Outcome::BadInput};

std::vector<gallina::Declared> written_names(const core::Declaration& declaration) {
  std::vector<gallina::Declared> names;
  if (const auto* const group = std::get_if<core::Group>(&declaration)) {
    for (const core::Definition* const each : group->members)
      names.push_back({each->name, each->span});
    return names;
  }
  for (const core::Codata* const type : std::get<core::TypeGroup>(declaration).members) {
    names.push_back({type->name, type->span});
    for (const core::Constructor& constructor : type->constructors) {
      names.push_back({constructor.name, constructor.span});
      if (type->constructors.size() > 1) continue;
      for (const core::Binding& field : constructor.fields)
        names.push_back({field.name(), field.span});
    }
  }
  return names;
}

bool signature_has_type(const core::Definition& definition, const std::string& name) {
  bool found = false;
  const auto look = [&](const core::Binding& typed) {
    core::for_each_node(typed.term, [&](const core::TermPtr& node) {
      found = found || (node->global && node->global->kind == core::Global::Kind::Type &&
                        node->global->name == name);
    });
  };
  look(definition.result);
  std::ranges::for_each(definition.args, look);
  return found;
}

}  // namespace

void DeclaredNames::add_import(const DeclaredNames& imported) {
  for (const auto& [name, owner] : imported.owners_) {
    // An import's internal names are local to it.
    const bool is_internal = name.starts_with(owner.name + "'");
    if (!is_internal) owners_.emplace(name, owner);
  }
}

void DeclaredNames::add(const core::Declaration& declaration, const Sections& sections,
                        Diagnostics& diagnostics) {
  const std::vector<gallina::Declared> written = written_names(declaration);
  bool are_free = true;
  for (const auto& [name, span] : written) {
    are_free = claim(name, {name, span, module_}, diagnostics) && are_free;
  }
  // The names that are generated from these would only collide again.
  if (!are_free) return;
  std::set<std::string> declared;
  for (const auto& [name, span] :
       declared_names(gallina::sentences(sections.before, sections.impl))) {
    const std::size_t place = span.begin;
    auto owner =
        std::ranges::find_if(written, [&](auto& each) { return each.span.begin == place; });
    if (owner == written.end()) owner = written.begin();
    // The first sentence to declare one of the user's names is its definition.
    const bool is_first = declared.insert(name).second;
    if (is_first && std::ranges::count(written, name, &gallina::Declared::name) > 0) continue;
    claim(name, {owner->name, owner->span, module_}, diagnostics);
  }
}

bool DeclaredNames::claim(const std::string& name, const Owner& owner, Diagnostics& diagnostics) {
  const auto [entry, is_new] = owners_.emplace(name, owner);
  const Owner& earlier = entry->second;
  if (is_new || (earlier.module == module_ && earlier.span.begin == owner.span.begin)) return true;
  // The one to rename is the one that the user wrote so.
  const bool is_earliers = earlier.name == name && earlier.module == module_;
  const Owner& blamed = is_earliers ? earlier : owner;
  const Owner& other = is_earliers ? owner : earlier;
  if (!reported_.insert(blamed.span.begin).second) return false;
  diagnostics.report(
      {kCollision,
       blamed.span,
       blamed.name == other.name
           ? fmt::format("`{}` is already defined, in `{}`", name, earlier.module->name)
           : fmt::format("`{}` and `{}` both need the name `{}`", blamed.name, other.name, name),
       fmt::format("rename `{}`", blamed.name),
       {{other.span, fmt::format("`{}` is defined here", other.name)}}});
  return false;
}

void DeclaredNames::check_binders(const core::Definition& definition,
                                  Diagnostics& diagnostics) const {
  for (const auto* bindings : {&definition.params, &definition.args, &definition.hypotheses}) {
    for (const core::Binding& binding : *bindings) {
      const auto found = owners_.find(binding.name());
      if (found == owners_.end()) continue;
      const Owner& owner = found->second;
      const bool is_generated = owner.name != binding.name();
      if (!is_generated && binding.name() != definition.name &&
          !signature_has_type(definition, binding.name())) {
        continue;
      }
      diagnostics.report({kHiddenName,
                          binding.span,
                          fmt::format("`{}` hides a name that the lemmas of `{}` need",
                                      binding.name(), definition.name),
                          "rename it",
                          {{owner.span, is_generated ? "the name is generated for this"
                                                     : "the name is defined here"}}});
    }
  }
}

}  // namespace cocogen::rocq
