#include "typing/scope.hpp"

#include <algorithm>

#include "syntax/identifier.hpp"

namespace cocogen::typing {
namespace {

template <typename Map>
void overlay(Map& target, const Map& source) {
  for (const auto& [name, entry] : source) target.insert_or_assign(name, entry);
}

bool is_existing(const Reference& value) {
  return value.definition != nullptr ? value.definition->source->existing
                                     : value.codata->source->existing;
}

const Module* owner_of(const Reference& value) {
  return value.definition != nullptr ? value.definition->module : value.codata->module;
}

bool takes_over(const std::string& library, const std::string& name) {
  const std::vector<HostDeclaration> taken = library_declarations(library);
  return std::any_of(taken.begin(), taken.end(), [&](const HostDeclaration& entry) {
    return entry.name == name && !entry.standard;
  });
}

}  // namespace

void Scope::include(const Scope& imported) {
  for (const auto& [name, declaration] : imported.host_) {
    if (!imported.values_.contains(name)) values_.erase(name);
  }
  overlay(values_, imported.values_);
  overlay(types_, imported.types_);
  overlay(qualified_types_, imported.qualified_types_);
  overlay(host_, imported.host_);
  overlay(functors_, imported.functors_);
  for (const std::string& library : imported.libraries_) {
    if (std::find(libraries_.begin(), libraries_.end(), library) != libraries_.end()) continue;
    libraries_.push_back(library);
  }
}

void Scope::add(const std::vector<HostDeclaration>& declarations) {
  for (const HostDeclaration& declaration : declarations) {
    // Importing `Streams` again leaves `hd` the destructor that an imported spec describes.
    const auto hidden = values_.find(declaration.name);
    if (hidden != values_.end() && (declaration.standard || !is_existing(hidden->second))) {
      values_.erase(hidden);
    }
    if (declaration.standard) {
      host_.erase(declaration.name);
    } else {
      host_.insert_or_assign(declaration.name, declaration);
    }
  }
}

void Scope::add_library(const std::string& library) {
  // A spec's own name outlasts a library's, since the generated file exports it again.
  std::vector<HostDeclaration> declarations = library_declarations(library);
  std::erase_if(declarations, [&](const HostDeclaration& declaration) {
    const auto found = values_.find(declaration.name);
    return found != values_.end() && !is_existing(found->second);
  });
  add(declarations);
  const std::string last(syntax::unqualified(library));
  if (last != "List") libraries_.push_back(last);
}

void Scope::add(const Module& owner, const std::string& name, const Reference& value) {
  values_[name] = value;
  if (!is_existing(value)) {
    values_[owner.name + "." + name] = value;
    return;
  }
  // These stay reachable when a later import hides the short name.
  for (const std::string& library : libraries_) {
    if (takes_over(library, name)) values_[library + "." + name] = value;
  }
}

void Scope::add(const Module& owner, const Codata& type) {
  types_[type.name] = &type;
  qualified_types_[owner.name + "." + type.name] = &type;
}

void Scope::add(const spec::Functor& functor) {
  functors_[functor.name.value] = &functor;
}

std::string Scope::without_library(const std::string& name) const {
  const std::size_t dot = name.rfind('.');
  if (dot == std::string::npos) return name;
  const std::string_view qualifier = syntax::unqualified(std::string_view(name).substr(0, dot));
  const bool required =
      std::find(libraries_.begin(), libraries_.end(), qualifier) != libraries_.end();
  return required ? name.substr(dot + 1) : name;
}

Reference Scope::value(const std::string& name) const {
  if (const auto found = values_.find(name); found != values_.end()) return found->second;
  const std::string bare = without_library(name);
  if (const auto found = values_.find(bare);
      found != values_.end() && is_existing(found->second) && find_standard(bare) == nullptr) {
    return found->second;
  }
  const Standard* const standard = redefines(name) ? nullptr : find_standard(name);
  return {.to = standard != nullptr ? Refers::Standard : Refers::Host, .standard = standard};
}

std::string Scope::hidden_by_standard(const std::string& name) const {
  for (const std::string& library : libraries_) {
    if (values_.contains(library + "." + name)) return library + "." + name;
  }
  return "";
}

const Codata* Scope::type(const std::string& name) const {
  if (const auto found = types_.find(name); found != types_.end()) return found->second;
  if (const auto found = qualified_types_.find(name); found != qualified_types_.end()) {
    return found->second;
  }
  const auto found = types_.find(without_library(name));
  return found != types_.end() && found->second->source->existing ? found->second : nullptr;
}

const HostDeclaration* Scope::host(const std::string& name) const {
  const auto found = host_.find(name);
  return found == host_.end() ? nullptr : &found->second;
}

bool Scope::redefines(const std::string& name) const {
  return values_.contains(name) || types_.contains(name) || host_.contains(name);
}

const Family* Scope::host_family(const std::string& constructor) const {
  if (values_.contains(constructor) || types_.contains(constructor)) return nullptr;
  const HostDeclaration* const declared = host(constructor);
  return declared != nullptr ? declared->family.get() : standard_family(constructor);
}

std::vector<const Module*> Scope::owners_of_standard_names() const {
  std::vector<const Module*> owners;
  for (const Standard& entry : standard_functions()) {
    const auto found = values_.find(entry.name);
    if (found == values_.end() || is_existing(found->second)) continue;
    owners.push_back(owner_of(found->second));
  }
  return owners;
}

std::vector<const Located*> Scope::libraries_of_standard_names() const {
  std::vector<const Located*> found;
  for (const Standard& entry : standard_functions()) {
    const auto value = values_.find(entry.name);
    if (value == values_.end() || !is_existing(value->second)) continue;
    for (const Located& library : owner_of(value->second)->source->libraries) {
      const bool is_new = std::find(found.begin(), found.end(), &library) == found.end();
      if (is_new && takes_over(library.value, entry.name)) found.push_back(&library);
    }
  }
  return found;
}

std::vector<std::string> Scope::value_names() const {
  std::vector<std::string> names;
  for (const auto& [name, value] : values_) {
    if (name.find('.') == std::string::npos) names.push_back(name);
  }
  std::sort(names.begin(), names.end());
  return names;
}

std::string Scope::instance_of(const std::string& name) const {
  const auto named = functors_.find(name);
  return named != functors_.end() ? named->second->instance.value : name + "_spf";
}

const spec::Functor* Scope::functor_mapped_by(const std::string& name) const {
  for (const auto& [former, functor] : functors_) {
    if (functor->map && functor->map->value == name) return functor;
  }
  return nullptr;
}

}  // namespace cocogen::typing
