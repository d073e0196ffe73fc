#include "asking/substitution.hpp"

namespace cocogen::asking {

VariablePtr Substitution::renew(const VariablePtr& variable) {
  auto renewed = std::make_shared<Variable>(*variable);
  renewed->type = (*this)(variable->type);
  renewed->value = (*this)(variable->value);
  add(variable, make(renewed));
  return renewed;
}

Variables Substitution::renew(const Variables& variables) {
  Variables renewed;
  renewed.reserve(variables.size());
  for (const VariablePtr& variable : variables) renewed.push_back(renew(variable));
  return renewed;
}

TermPtr Substitution::operator()(const TermPtr& term) {
  if (const auto part = parts_.find(term); part != parts_.end()) return (*this)(part->second);
  if (const auto* const variable = as<VariablePtr>(term)) {
    const auto found = variables_.find(*variable);
    return found == variables_.end() ? term : found->second;
  }
  if (const Global* const global = as_global(term)) {
    const auto found = globals_.find(global);
    return found == globals_.end() ? term : found->second;
  }
  if (const auto* const binding = as<Binding>(term)) {
    const VariablePtr variable = renew(binding->variable);
    return make(Binding{binding->kind, variable, (*this)(binding->body)});
  }
  if (const auto* const application = as<Application>(term)) return copy(*application);
  if (const auto* const match = as<Match>(term)) return copy(*match);
  if (const auto* const recursion = as<Recursion>(term)) return copy(*recursion);
  return term;
}

TermPtr Substitution::copy(const Application& application) {
  std::vector<TermPtr> arguments;
  arguments.reserve(application.arguments.size());
  for (const TermPtr& argument : application.arguments) arguments.push_back((*this)(argument));
  const TermPtr head = (*this)(application.head);
  return head != application.head && as<Binding>(application.head) == nullptr
             ? beta(head, arguments)
             : apply_to(head, arguments);
}

TermPtr Substitution::copy(const Match& match) {
  Match copied = match;
  copied.subject = (*this)(match.subject);
  copied.indices = renew(match.indices);
  copied.as = renew(match.as);
  copied.returns = (*this)(match.returns);
  for (Match::Row& row : copied.rows) {
    row.fields = renew(row.fields);
    row.body = (*this)(row.body);
  }
  return make(std::move(copied));
}

TermPtr Substitution::copy(const Recursion& recursion) {
  Recursion copied = recursion;
  for (Recursion::Function& function : copied.functions) function.self = renew(function.self);
  for (Recursion::Function& function : copied.functions) {
    function.args = renew(function.args);
    function.result = (*this)(function.result);
    function.body = (*this)(function.body);
  }
  return make(std::move(copied));
}

TermPtr beta(const TermPtr& function, const std::vector<TermPtr>& arguments) {
  Substitution substitution;
  TermPtr body = function;
  auto next = arguments.begin();
  for (; next != arguments.end() && as(Binding::Kind::Fun, body) != nullptr; ++next) {
    substitution.add(as<Binding>(body)->variable, *next);
    body = TermPtr(as<Binding>(body)->body);
  }
  if (next == arguments.begin()) return apply_to(function, arguments);
  return beta(substitution(body), {next, arguments.end()});
}

TermPtr unrolled(const Recursion& recursion, std::size_t which, const std::vector<TermPtr>& selves,
                 const std::vector<TermPtr>& arguments) {
  Substitution substitution;
  for (std::size_t i = 0; i < selves.size(); ++i) {
    substitution.add(recursion.functions[i].self, selves[i]);
  }
  const Recursion::Function& function = recursion.functions[which];
  return beta(substitution(bind_all(Binding::Kind::Fun, function.args, function.body)), arguments);
}

}  // namespace cocogen::asking
