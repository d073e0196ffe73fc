#include "core/term.hpp"

#include <algorithm>
#include <atomic>
#include <iterator>
#include <utility>

namespace cocogen::core {
namespace {

Id new_id() {
  static std::atomic<Id> last = 0;
  return ++last;
}

// `T` is `Term` or `const Term`. Absent parts are skipped.
template <class T, class Visit>
void visit_parts(T& term, const Visit& each) {
  const auto visit = [&](auto& part) {
    if (part) each(part);
  };
  visit(term.binder.annotation);
  for (auto& part : term.parts) visit(part);
  for (auto& column : term.columns) visit(column.view);
  visit(term.returns);
  for (auto& row : term.rows) visit(row.body);
  for (auto& function : term.functions) {
    for (auto& parameter : function.parameters) visit(parameter.annotation);
    visit(function.result);
    visit(function.body);
  }
}

template <class T, class Visit>
void visit_patterns(T& term, const Visit& each) {
  const auto visit = [&](auto& pattern) {
    if (pattern) each(pattern);
  };
  visit(term.binder.pattern);
  for (auto& column : term.columns) {
    visit(column.as);
    visit(column.in);
  }
  for (auto& row : term.rows) {
    for (auto& pattern : row.patterns) visit(pattern);
  }
  for (auto& function : term.functions) {
    visit(function.name);
    for (auto& parameter : function.parameters) visit(parameter.pattern);
  }
}

void add_bound(const Term& pattern, std::vector<Id>& bound) {
  if (pattern.variable.id != 0) bound.push_back(pattern.variable.id);
  if (pattern.is(Kind::Annotated)) return add_bound(*pattern.parts.front(), bound);
  for (const TermPtr& part : pattern.parts) add_bound(*part, bound);
}

}  // namespace

Variable new_variable(std::string name) {
  return {new_id(), std::move(name)};
}

bool Term::mentions(Id variable) const {
  return std::ranges::binary_search(free, variable);
}

TermPtr make(Term term) {
  if (term.id == 0) term.id = new_id();
  std::vector<Id> free;
  std::vector<const Definition*> calls;
  if (term.is(Kind::Variable)) free.push_back(term.variable.id);
  if (term.global && term.global->definition != nullptr) calls.push_back(term.global->definition);
  const auto add = [&](const TermPtr& part) {
    std::vector<Id> both;
    std::ranges::set_union(free, part->free, std::back_inserter(both));
    free = std::move(both);
    for (const Definition* const called : part->calls) {
      if (std::ranges::find(calls, called) == calls.end()) calls.push_back(called);
    }
  };
  visit_parts(term, add);
  if (term.global && term.global->stands_for) add(term.global->stands_for);
  for (const Id bound : bound_by(term)) std::erase(free, bound);
  term.free = std::move(free);
  term.calls = std::move(calls);
  return std::make_shared<const Term>(std::move(term));
}

TermPtr make_variable(Variable variable, const TypePtr& type, const Span& span) {
  return make(
      {.kind = Kind::Variable, .type = type, .span = span, .variable = std::move(variable)});
}

TermPtr make_global(Global global, const TypePtr& type, const Span& span) {
  return make({.kind = Kind::Global,
               .type = type,
               .span = span,
               .global = std::make_shared<const Global>(std::move(global))});
}

TermPtr make_hole(const TypePtr& type, const Span& span) {
  return make({.type = type, .span = span, .notation = Notation::Token, .text = "_"});
}

TermPtr make_number(std::int64_t value) {
  const TypePtr nat = make_type({Former::Host, "nat"});
  const TermPtr numeral = make(
      {.type = nat, .number = value, .notation = Notation::Token, .text = std::to_string(value)});
  return make({.kind = Kind::Annotated,
               .type = nat,
               .parts = {numeral},
               .notation = Notation::Scope,
               .text = "nat"});
}

TermPtr make_parameter(const TermPtr& argument) {
  return make({Kind::Parameter, argument->type, argument->span, {argument}});
}

TermPtr make_verbatim(const Located& text) {
  return make({.span = text.span,
               .notation = Notation::Verbatim,
               .verbatim = std::make_shared<const Located>(text)});
}

TermPtr make_apply(const TermPtr& head, const Terms& arguments, const TypePtr& type,
                   const Span& span) {
  if (arguments.empty()) return head;
  const bool extends = head->is(Kind::Apply) && head->notation == Notation::Plain;
  Terms parts = extends ? head->parts : Terms{head};
  parts.insert(parts.end(), arguments.begin(), arguments.end());
  return make({.kind = Kind::Apply, .type = type, .span = span, .parts = std::move(parts)});
}

TermPtr make_fun(Binder binder, const TermPtr& body) {
  const TypePtr type = arrow(binder.pattern->type, body->type);
  return make({.kind = Kind::Fun,
               .type = type,
               .span = body->span,
               .parts = {body},
               .binder = std::move(binder)});
}

TermPtr make_let(Binder binder, const TermPtr& value, const TermPtr& body) {
  return make({.kind = Kind::Let,
               .type = body->type,
               .span = body->span,
               .parts = {value, body},
               .binder = std::move(binder)});
}

const Global& Application::global() const {
  static const Global kUnknown;
  return head->global ? *head->global : kUnknown;
}

Application as_application(const TermPtr& term) {
  if (!term->is(Kind::Apply)) return {term, {}};
  Application application{term->parts.front(), {}};
  std::copy_if(term->parts.begin() + 1, term->parts.end(),
               std::back_inserter(application.arguments),
               [](const TermPtr& argument) { return !argument->is(Kind::Parameter); });
  return application;
}

const TermPtr& bare(const TermPtr& term) {
  const bool is_plain =
      term->notation != Notation::Scope || term->text == "nat" || term->text == "list";
  return term->is(Kind::Annotated) && is_plain ? bare(term->parts.front()) : term;
}

void for_each_part(const Term& term, const std::function<void(const TermPtr&)>& visit) {
  visit_parts(term, visit);
}

void for_each_pattern(const Term& term, const std::function<void(const TermPtr&)>& visit) {
  visit_patterns(term, visit);
}

void for_each_node(const TermPtr& term, const std::function<void(const TermPtr&)>& visit) {
  visit(term);
  visit_parts(*term, [&](const TermPtr& part) { for_each_node(part, visit); });
}

std::vector<Id> bound_by(const Term& term) {
  std::vector<Id> bound;
  visit_patterns(term, [&](const TermPtr& pattern) { add_bound(*pattern, bound); });
  return bound;
}

TermPtr map_parts(const TermPtr& term, const Change& change, const Change& change_pattern) {
  Term copy = *term;
  bool changed = false;
  const auto applying = [&](const Change& function) {
    return [&](TermPtr& part) {
      TermPtr result = function(part);
      changed = changed || result != part;
      part = std::move(result);
    };
  };
  if (change_pattern) visit_patterns(copy, applying(change_pattern));
  visit_parts(copy, applying(change));
  return changed ? make(std::move(copy)) : term;
}

}  // namespace cocogen::core
