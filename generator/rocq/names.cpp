#include "rocq/names.hpp"

#include <utility>

namespace cocogen::rocq {
namespace {

using gallina::name;
using gallina::Term;

void add_names(const core::TermPtr& term, const core::Definition& definition,
               std::unordered_set<std::string>& names) {
  if (term->global) names.insert(term->global->name);
  if (term->variable.id != definition.level.id) names.insert(term->variable.name);
  const auto add = [&](const core::TermPtr& part) { add_names(part, definition, names); };
  core::for_each_pattern(*term, add);
  core::for_each_part(*term, add);
}

}  // namespace

std::string internal_name(const core::Definition& owner, std::string_view role) {
  std::string wanted = owner.name + "'" + std::string(role);
  while (owner.module->primed_names.contains(wanted)) wanted += "'";
  return wanted;
}

LocalNames::LocalNames(const core::Definition& definition, const combinators::Form& form)
    : definition_(&definition), taken_{definition.name} {
  for (const auto* bindings : {&definition.params, &definition.args, &definition.hypotheses}) {
    for (const core::Binding& binding : *bindings) taken_.insert(binding.name());
  }
  add_names(definition.body, definition, taken_);
  for (const core::TermPtr& term : core::terms_outside_body(definition)) {
    add_names(term, definition, taken_);
  }
  taken_.insert(definition.module->primed_names.begin(), definition.module->primed_names.end());
  level_ = unused(taken_.contains("level") ? "level'0" : "level");
  for (std::size_t arg = 0; arg < definition.args.size(); ++arg) {
    twins_.push_back(form.args[arg] ? primed(definition.args[arg].name()) : "");
    taken_.insert(twins_.back());
  }
}

std::string LocalNames::primed(std::string wanted) const {
  while (taken_.contains(wanted)) wanted += "'";
  return wanted;
}

Term LocalNames::unused(std::string wanted) const {
  return name(primed(std::move(wanted)));
}

Term LocalNames::left(const combinators::Local& local) const {
  if (local.arg) return name(definition_->args[*local.arg].name());
  return unused("v'" + std::to_string(local.number));
}

Term LocalNames::right(const combinators::Local& local) const {
  return local.arg ? name(twins_[*local.arg]) : unused("w'" + std::to_string(local.number));
}

Term LocalNames::related(const combinators::Local& local) const {
  return unused("H'r" + std::to_string(local.number));
}

}  // namespace cocogen::rocq
