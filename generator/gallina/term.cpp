#include "gallina/term.hpp"

#include <utility>

#include "gallina/nodes.hpp"

namespace cocogen::gallina {
namespace {

template <class Node>
Term make(Node node) {
  return Term(TermNode{std::move(node)});
}

Term quantified(std::string_view keyword, const Binders& bound, const Term& body) {
  Binders all = binders(bound);
  if (all.empty()) return body;
  return make(node::Quantified{keyword, std::move(all), body});
}

}  // namespace

Term::Term(TermNode node) : node_(std::make_shared<const TermNode>(std::move(node))) {}

Term Term::at(const Span& span) const {
  return empty() || !span.file ? *this : make(node::Marked<Term>{*this, span});
}

Term Term::applied_to(Terms arguments) const {
  if (arguments.empty()) return *this;
  if (const auto* const inner = std::get_if<node::Application>(&node_->is)) {
    return make(node::Application{inner->head, terms(inner->arguments, arguments)});
  }
  return make(node::Application{*this, std::move(arguments)});
}

Term LibraryFile::operator[](std::string_view member) const {
  return make(node::Name{std::string(member), path});
}

Binder binder(const Term& name, const Term& type) {
  return {terms(name), type};
}

Binder binder(Terms names, const Term& type) {
  return {std::move(names), type};
}

Binder implicit(Binder binder) {
  binder.mode = Binder::Mode::Implicit;
  return binder;
}

Binders implicit(Binders binders) {
  for (Binder& each : binders) each.mode = Binder::Mode::Implicit;
  return binders;
}

Terms names_of(const Binders& binders) {
  Terms names;
  for (const Binder& each : binders)
    names.insert(names.end(), each.names.begin(), each.names.end());
  return names;
}

Term name(std::string text) {
  return make(node::Name{std::move(text)});
}

Term explicitly(const Term& name) {
  if (const auto* const marked = std::get_if<node::Marked<Term>>(&name.node().is)) {
    return explicitly(marked->inner).at(marked->span);
  }
  node::Name copy = std::get<node::Name>(name.node().is);
  copy.is_explicit = true;
  return make(std::move(copy));
}

Term hole() {
  static const Term kHole = name("_");
  return kHole;
}

Terms holes(std::size_t count) {
  return {count, hole()};
}

Term number(long long value) {
  return scoped(token(std::to_string(value)), "nat");
}

Term token(std::string text) {
  return name(std::move(text));
}

Term verbatim(const Located& text) {
  return make(node::Verbatim{text});
}

Term prefix(const Operator& used, const Term& operand) {
  return make(node::Operation{{used.symbol}, {operand}, used.level, Operator::Groups::Right});
}

Term infix(const Operator& used, const Term& left, const Term& right) {
  return make(node::Operation{{used.symbol}, {left, right}, used.level, used.groups});
}

Term chain(std::vector<std::string> symbols, Terms operands) {
  return make(node::Operation{std::move(symbols), std::move(operands), kRelation});
}

Term equals(const Term& left, const Term& right) {
  return infix({"="}, left, right);
}

Term conjunction(const Term& left, const Term& right) {
  constexpr int kLevel = 80;
  return infix({"/\\", kLevel, Operator::Groups::Right}, left, right);
}

Term fun(const Binders& bound, const Term& body) {
  return quantified("fun", bound, body);
}

Term forall(const Binders& bound, const Term& body) {
  return quantified("forall", bound, body);
}

Term exists(const Binders& bound, const Term& body) {
  return quantified("exists", bound, body);
}

Term implies(const Terms& premises, const Term& conclusion) {
  Terms operands = terms(premises, conclusion);
  if (operands.size() == 1) return conclusion;
  std::vector<std::string> arrows(operands.size() - 1, "->");
  return make(
      node::Operation{std::move(arrows), std::move(operands), kArrow, Operator::Groups::Right});
}

Term let(const Binder& bound, const Term& value, const Term& body) {
  return make(node::Let{bound, value, body});
}

Term if_then_else(const Term& condition, const Term& yes, const Term& no) {
  return make(node::If{condition, yes, no});
}

Term match(std::vector<Subject> subjects, std::vector<Row> rows, const Term& returns) {
  return make(node::Match{std::move(subjects), std::move(rows), returns});
}

Term fix(std::vector<Clause> functions, std::string chosen) {
  return make(node::Fixpoint{"fix", std::move(functions), std::move(chosen)});
}

Term cofix(std::vector<Clause> functions, std::string chosen) {
  return make(node::Fixpoint{"cofix", std::move(functions), std::move(chosen)});
}

Term bracketed(std::string_view open, std::string_view separator, std::string_view close,
               Terms items) {
  return make(node::Bracketed{std::string(open), std::string(separator), std::string(close),
                              std::move(items)});
}

Term tuple(Terms items) {
  return bracketed("(", ",", ")", std::move(items));
}

Term ascribed(const Term& term, const Term& type) {
  return make(node::Bracketed{"(", " :", ")", {term, type}, kTop});
}

Term scoped(const Term& term, std::string key) {
  return make(node::Scoped{term, std::move(key)});
}

Term assignment(std::string field, const Term& value) {
  return make(node::Assignment{std::move(field), value});
}

Term alias(const Term& pattern, const Term& name) {
  // `as` would take only the last operand of an operator.
  const bool is_open = as<node::Operation>(pattern) != nullptr;
  return bracketed("(", " as", ")", {is_open ? tuple({pattern}) : pattern, name});
}

Term cases_pattern(const std::vector<Terms>& constructors) {
  return bracketed("[", " |", "]", each_of(constructors, [](const Terms& fields) {
                     return bracketed("", "", "", terms(fields));
                   }));
}

Term by_tactic(const Tactic& tactic) {
  return make(node::ByTactic{tactic});
}

Term untyped(const Term& term) {
  return make(node::Bracketed{"uconstr:(", "", ")", {term}, kTop});
}

}  // namespace cocogen::gallina
