#include "asking/term.hpp"

#include <unordered_set>

#include "syntax/identifier.hpp"
#include "text/reversed.hpp"

namespace cocogen::asking {
namespace {

// Visits the direct parts of a term: each variable that it binds, and each term.
void for_each_child(const Term& term, const std::function<void(const VariablePtr&)>& bind,
                    const std::function<void(const TermPtr&)>& visit) {
  const auto bind_each = [&](const Variables& variables) {
    for (const VariablePtr& variable : variables) bind(variable);
  };
  if (const auto* const application = std::get_if<Application>(&term.is)) {
    visit(application->head);
    for (const TermPtr& argument : application->arguments) visit(argument);
  } else if (const auto* const binding = std::get_if<Binding>(&term.is)) {
    bind(binding->variable);
    visit(binding->variable->type);
    visit(binding->variable->value);
    visit(binding->body);
  } else if (const auto* const match = std::get_if<Match>(&term.is)) {
    visit(match->subject);
    bind(match->as);
    bind_each(match->indices);
    visit(match->returns);
    for (const Match::Row& row : match->rows) {
      bind_each(row.fields);
      visit(row.body);
    }
  } else if (const auto* const recursion = std::get_if<Recursion>(&term.is)) {
    for (const Recursion::Function& function : recursion->functions) bind(function.self);
    for (const Recursion::Function& function : recursion->functions) {
      bind_each(function.args);
      for (const VariablePtr& arg : function.args) visit(arg->type);
      visit(function.result);
      visit(function.body);
    }
  }
}

class FreeVariables {
 public:
  void add(const TermPtr& term) {
    if (!term) return;
    if (const auto* const variable = as<VariablePtr>(term)) {
      if (!seen_.insert(variable->get()).second) return;
      add((*variable)->type);
      add((*variable)->value);
      found_.push_back(*variable);
      return;
    }
    for_each_child(
        *term, [this](const VariablePtr& bound) { seen_.insert(bound.get()); },
        [this](const TermPtr& part) { add(part); });
  }

  [[nodiscard]] const Variables& found() const { return found_; }

 private:
  std::unordered_set<const Variable*> seen_;
  Variables found_;
};

}  // namespace

const Binding* as(Binding::Kind kind, const TermPtr& term) {
  const auto* const binding = as<Binding>(term);
  return binding != nullptr && binding->kind == kind ? binding : nullptr;
}

const Global* as_global(const TermPtr& term) {
  const auto* const global = as<const Global*>(term);
  return global != nullptr ? *global : nullptr;
}

const Variable* as_variable(const TermPtr& term) {
  const auto* const variable = as<VariablePtr>(term);
  return variable != nullptr ? variable->get() : nullptr;
}

bool is_sort(const TermPtr& term) {
  const auto* const atom = as<Atom>(term);
  return atom != nullptr && (atom->text == "Type" || atom->text == "Set" || atom->text == "Prop" ||
                             atom->text == "SProp");
}

TermPtr apply_to(const TermPtr& head, const std::vector<TermPtr>& arguments) {
  if (arguments.empty()) return head;
  Application application{head_of(head), arguments_of(head)};
  application.arguments.insert(application.arguments.end(), arguments.begin(), arguments.end());
  return make(std::move(application));
}

const TermPtr& head_of(const TermPtr& term) {
  const auto* const application = as<Application>(term);
  return application != nullptr ? application->head : term;
}

const std::vector<TermPtr>& arguments_of(const TermPtr& term) {
  static const std::vector<TermPtr> kNone;
  const auto* const application = as<Application>(term);
  return application != nullptr ? application->arguments : kNone;
}

std::vector<TermPtr> uses_of(const Variables& variables) {
  std::vector<TermPtr> uses;
  uses.reserve(variables.size());
  for (const VariablePtr& variable : variables) uses.push_back(make(variable));
  return uses;
}

TermPtr bind_all(Binding::Kind kind, const Variables& variables, TermPtr body) {
  for (const VariablePtr& variable : Reversed(variables)) {
    body = make(Binding{variable->value ? Binding::Kind::Let : kind, variable, body});
  }
  return body;
}

TermPtr peeled(TermPtr statement, Variables& variables) {
  for (; as(Binding::Kind::Forall, statement) != nullptr;
       statement = TermPtr(as<Binding>(statement)->body)) {
    variables.push_back(as<Binding>(statement)->variable);
  }
  return statement;
}

void for_each_part(const TermPtr& term, const std::function<void(const TermPtr&)>& visit) {
  if (!term) return;
  visit(term);
  for_each_child(
      *term, [](const VariablePtr&) {}, [&](const TermPtr& part) { for_each_part(part, visit); });
}

Variables free_variables(const TermPtr& term) {
  FreeVariables variables;
  variables.add(term);
  return variables.found();
}

bool mentions(const TermPtr& term, const Variable* variable) {
  bool found = false;
  for_each_part(term, [&](const TermPtr& part) { found = found || as_variable(part) == variable; });
  return found;
}

std::string base_name(const Global& global) {
  return std::string(syntax::unqualified(global.path));
}

std::string parent_path(const Global& global) {
  const std::size_t dot = global.path.rfind('.');
  return global.path.substr(0, dot == std::string::npos ? 0 : dot);
}

bool is_standard(const Global* global, std::string_view name) {
  if (global == nullptr) return false;
  const std::string_view path = global->path;
  return (path.starts_with("Coq.") || path.starts_with("Stdlib.") ||
          path.starts_with("Corelib.")) &&
         path.size() > name.size() && path.ends_with(name) &&
         path[path.size() - name.size() - 1] == '.';
}

}  // namespace cocogen::asking
