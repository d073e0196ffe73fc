#include "asking/catalogue.hpp"

#include <algorithm>

namespace cocogen::asking {
namespace {

std::vector<std::string> stems_of(const Role& role) {
  if (role.kind == Role::Kind::Definition) return {role.definition->name};
  if (role.kind != Role::Kind::Type) return {};
  std::vector<std::string> stems{role.type->codata->name};
  for (const core::Constructor& constructor : role.type->codata->constructors) {
    stems.push_back(constructor.name);
  }
  return stems;
}

}  // namespace

void Catalogue::add(const std::string& path, Role role) {
  for (const std::string& stem : stems_of(role)) stems_.try_emplace(stem, added_.size());
  if (const auto& earlier = roles_[path];
      role.kind == Role::Kind::Type && !earlier.empty() && earlier.back()->type) {
    outdated_.try_emplace(earlier.back()->type->codata, added_.size());
  }
  roles_[path].push_back(std::make_shared<const Role>(std::move(role)));
  added_.push_back(path);
}

const Role* Catalogue::find(const Global* global) const {
  const auto found = global != nullptr ? roles_.find(global->path) : roles_.end();
  if (found == roles_.end() || found->second.empty()) return nullptr;
  const Role* const role = found->second.back().get();
  const core::Definition* const definition = outdated_.empty() ? nullptr : role->definition;
  const auto has_outdated = [&](const core::Binding& each) {
    return each.type && is_outdated(each.type);
  };
  if (definition != nullptr &&
      (has_outdated(definition->result) || std::ranges::any_of(definition->args, has_outdated))) {
    return nullptr;
  }
  return role;
}

bool Catalogue::is_outdated(const core::TypePtr& type) const {
  return outdated_.contains(type->codata) ||
         std::ranges::any_of(type->args,
                             [&](const core::TypePtr& each) { return is_outdated(each); });
}

std::vector<std::string> Catalogue::types_since(std::size_t size) const {
  std::vector<std::string> paths;
  for (std::size_t i = size; i < added_.size(); ++i) {
    if (roles_.at(added_[i]).back()->kind == Role::Kind::Type) paths.push_back(added_[i]);
  }
  return paths;
}

const Role* Catalogue::find(const Global* global, Role::Kind kind) const {
  const Role* const role = find(global);
  return role != nullptr && role->kind == kind ? role : nullptr;
}

bool Catalogue::has_stem(const std::string& stem) const {
  return stems_.contains(stem);
}

void Catalogue::truncate(std::size_t size) {
  for (; added_.size() > size; added_.pop_back()) roles_[added_.back()].pop_back();
  const auto is_later = [&](const auto& entry) { return entry.second >= size; };
  std::erase_if(stems_, is_later);
  std::erase_if(outdated_, is_later);
}

}  // namespace cocogen::asking
