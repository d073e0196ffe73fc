#include "rocq/bound_names.hpp"

#include "text/reversed.hpp"

namespace cocogen::rocq {

BoundNames::Scope::~Scope() {
  for (; names_.bound_.size() > size_; names_.bound_.pop_back()) {
    names_.binders_.find(names_.bound_.back())->second.pop_back();
  }
}

std::string BoundNames::bind(const core::Variable& variable) {
  const std::string& name = names_.try_emplace(variable.id, variable.name).first->second;
  binders_[name].push_back(variable.id);
  bound_.push_back(name);
  return name;
}

std::string BoundNames::use(const core::Variable& variable) {
  const auto found = names_.find(variable.id);
  const std::string& name = found == names_.end() ? variable.name : found->second;
  note_use(name, variable.id);
  return name;
}

void BoundNames::use_global(const std::string& name) {
  note_use(name, 0);
}

void BoundNames::note_use(const std::string& name, core::Id binder) {
  for (const core::Id inner : Reversed(binders_[name])) {
    if (inner == binder) break;
    capturing_.emplace(inner, name);
  }
}

bool BoundNames::rename_capturing() {
  std::size_t number = 0;
  for (const auto& [id, name] : capturing_) {
    // `Implicit Types` ignores the digits, so the variable keeps any type that its name gave it.
    do {
      names_[id] = name + "'" + std::to_string(++number);
    } while (!binders_.try_emplace(names_[id]).second);
  }
  return !capturing_.empty();
}

}  // namespace cocogen::rocq
