#include "combinators/terms.hpp"

#include <algorithm>
#include <limits>
#include <memory>

namespace cocogen::combinators {
namespace {

using syntax::Kind;
using syntax::Term;
using typing::Refers;

const typing::Fact& unknown() {
  static const typing::Fact kUnknown{std::make_shared<const typing::Type>()};
  return kUnknown;
}

// The domain (0) or the codomain (1) of what may be a function type.
typing::TypePtr arrow_part(const typing::TypePtr& type, std::size_t part) {
  return type->former == typing::Former::Arrow ? type->args[part] : unknown().type;
}

// The number of nodes once every `let` is inlined. `sizes` has those of the `let`s' variables.
double inlined_size(const Term& term, const Terms& terms, std::map<VariableId, double>& sizes) {
  if (term.kind == Kind::Let) {
    const double value = inlined_size(*term.children[0], terms, sizes);
    for (const VariableId bound : terms.bound_by(term)) sizes[bound] = value;
    return inlined_size(*term.children[1], terms, sizes);
  }
  const typing::Reference& name = terms.reference(term);
  if (name.to == Refers::Variable && sizes.contains(name.variable)) return sizes[name.variable];
  double size = 1;
  for_each_child(term, [&](const TermPtr& child) { size += inlined_size(*child, terms, sizes); });
  return size;
}

}  // namespace

void for_each_child(const Term& term, const std::function<void(const TermPtr&)>& visit) {
  for (const syntax::Binder& binder : term.binders) {
    if (binder.type) visit(binder.type);
  }
  for (const TermPtr& child : term.children) visit(child);
  if (term.annotations.returns) visit(term.annotations.returns);
  for (const syntax::Row& row : term.rows) visit(row.body);
}

Application as_application(const TermPtr& term) {
  if (term->kind == Kind::Operator) return {term, term->children};
  if (term->kind != Kind::Apply) return {term, {}};
  Application application{term->children.front(), {}};
  std::copy_if(term->children.begin() + 1, term->children.end(),
               std::back_inserter(application.arguments),
               [](const TermPtr& argument) { return argument->kind != Kind::Named; });
  return application;
}

Terms::Terms(const typing::Definition& definition)
    : definition_(&definition),
      facts_(definition.facts),
      next_variable_(std::numeric_limits<VariableId>::max() / 2) {
  names_.insert(definition.name);
  for (const auto* bindings : {&definition.params, &definition.args, &definition.hypotheses}) {
    for (const typing::Binding& binding : *bindings) {
      names_.insert(binding.name);
      variables_named_[binding.name].insert(binding.id);
    }
  }
  for (const auto& [term, fact] : facts_) {
    if (term->kind != Kind::Name && term->kind != Kind::Alias) continue;
    names_.insert(term->text);
    const bool is_variable = fact.reference.to == Refers::Variable;
    variables_named_[term->text].insert(is_variable ? fact.reference.variable : next_variable_);
  }
  ++next_variable_;
  constexpr double kMostGrowth = 100;
  std::map<VariableId, double> sizes;
  explodes_ = inlined_size(*definition.body, *this, sizes) >
              kMostGrowth * static_cast<double>(facts_.size());
}

const typing::Fact& Terms::fact(const Term& term) const {
  const auto found = facts_.find(&term);
  return found == facts_.end() ? unknown() : found->second;
}

void Terms::collect_bound(const Term& pattern, std::set<VariableId>& bound) const {
  if (reference(pattern).to == Refers::Variable) bound.insert(reference(pattern).variable);
  if (pattern.kind == Kind::Ascribe) return collect_bound(*pattern.children.front(), bound);
  for (const TermPtr& child : pattern.children) collect_bound(*child, bound);
}

std::set<VariableId> Terms::bound_by(const Term& term) const {
  std::set<VariableId> bound;
  for (const syntax::Binder& binder : term.binders) collect_bound(*binder.pattern, bound);
  for (const syntax::Row& row : term.rows) {
    for (const TermPtr& pattern : row.patterns) collect_bound(*pattern, bound);
  }
  return bound;
}

const Terms::Free& Terms::free(const Term& term) {
  if (const auto found = free_.find(&term); found != free_.end()) return found->second;
  Free result;
  if (term.kind == Kind::Name) {
    const typing::Reference& name = reference(term);
    if (name.to == Refers::Variable) result.variables.insert(name.variable);
    if (name.to == Refers::Definition) result.definitions.insert(name.definition);
  }
  for_each_child(term, [&](const TermPtr& child) {
    const Free& inner = free(*child);
    result.variables.insert(inner.variables.begin(), inner.variables.end());
    result.definitions.insert(inner.definitions.begin(), inner.definitions.end());
  });
  for (const VariableId bound : bound_by(term)) result.variables.erase(bound);
  return free_[&term] = std::move(result);
}

bool Terms::movable(const Term& term) {
  const std::set<VariableId>& outer = free(term).variables;
  const std::function<bool(const Term&)> unshadowed = [&](const Term& inner) {
    const typing::Reference& name = reference(inner);
    const bool is_local = name.to == Refers::Variable && !outer.contains(name.variable);
    bool safe = inner.kind != Kind::Name || is_local || variables_named_[inner.text].size() <= 1;
    for_each_child(inner, [&](const TermPtr& child) { safe = safe && unshadowed(*child); });
    return safe;
  };
  return unshadowed(term);
}

TermPtr Terms::made(Term term, typing::Fact fact) {
  TermPtr result = std::make_shared<const Term>(std::move(term));
  facts_[result.get()] = std::move(fact);
  return result;
}

TermPtr Terms::applied(const TermPtr& function, const std::vector<TermPtr>& arguments,
                       typing::TypePtr type, const Span& span) {
  if (arguments.empty()) return function;
  Term application{.kind = Kind::Apply, .span = span, .children = {function}};
  if (function->kind == Kind::Apply) application.children = function->children;
  application.children.insert(application.children.end(), arguments.begin(), arguments.end());
  return made(std::move(application), {std::move(type)});
}

TermPtr Terms::eta_expanded(const TermPtr& term) {
  if (term->kind == Kind::Fun) return term;
  TermPtr& result = expanded_[term.get()];
  if (result) return result;
  const typing::TypePtr type = fact(*term).type;
  const Term name{.kind = Kind::Name, .span = term->span, .text = fresh("a", expanded_.size())};
  const typing::Fact variable{arrow_part(type, 0), {Refers::Variable, next_variable_++}};
  const TermPtr body = applied(term, {made(name, variable)}, arrow_part(type, 1), term->span);
  return result = made({.kind = Kind::Fun,
                        .span = term->span,
                        .children = {body},
                        .binders = {{made(name, variable), nullptr}}},
                       {type});
}

TermPtr Terms::regrouped(const TermPtr& application) {
  const std::vector<TermPtr>& all = application->children;
  if (all.size() == 2) return application;
  TermPtr& result = regrouped_[application.get()];
  if (result) return result;
  const typing::TypePtr type = fact(*application).type;
  const auto function_type = std::make_shared<const typing::Type>(
      typing::Type{typing::Former::Arrow, "", {fact(*all.back()).type, type}});
  const TermPtr function =
      applied(all.front(), {all.begin() + 1, all.end() - 1}, function_type, application->span);
  return result = made(
             {.kind = Kind::Apply, .span = application->span, .children = {function, all.back()}},
             {type});
}

TermPtr Terms::reduced(const TermPtr& application, const TermPtr& function) {
  TermPtr& result = reduced_[{application.get(), function.get()}];
  if (result) return result;
  const std::vector<TermPtr>& all = application->children;
  const typing::TypePtr type = fact(*application).type;
  const TermPtr body =
      applied(function->children.front(), {all.begin() + 2, all.end()}, type, application->span);
  return result = made({.kind = Kind::Let,
                        .span = application->span,
                        .children = {all[1], body},
                        .binders = function->binders},
                       {type});
}

std::string Terms::fresh(const std::string& stem, std::size_t number) const {
  return unused(stem + "'" + std::to_string(number));
}

std::string Terms::unused(std::string wanted) const {
  while (names_.contains(wanted)) wanted += "'";
  return wanted;
}

}  // namespace cocogen::combinators
