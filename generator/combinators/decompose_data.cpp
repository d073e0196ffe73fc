#include <algorithm>
#include <span>
#include <utility>

#include "combinators/decomposer.hpp"
#include "text/reversed.hpp"

namespace cocogen::combinators {

using syntax::Kind;
using syntax::Term;
using typing::Refers;

// The term's reads are bound around it, and what remains is the same in both environments.
NodePtr Decomposer::as_data(const TermPtr& term, const Shape& shape) {
  Readings readings;
  const Code code = hoist(term, readings);
  return around(readings, make_node({shape, term->span, code, Fixed{}}));
}

NodePtr Decomposer::around(const Readings& readings, NodePtr body) {
  for (const Reading& reading : Reversed(readings)) {
    const Code rest{"(fun ", reading.name, " =>\n", body->code, ")"};
    body = make_node({body->shape, body->span, combinator("cread", {reading.value->code, rest}),
                      Read{reading.name, reading.value, body}});
  }
  return body;
}

// Prints the term with a variable for each read. Varying codata outside a read is needed whole.
Code Decomposer::hoist(const TermPtr& term, Readings& readings) {
  if (!varies(*term)) return print(term);
  if (is_read(term)) return hoist_read(term, readings);
  if (const TermPtr closure = closure_named(*term)) return hoist(closure, readings);
  if (const LocalPtr local = local_named(*term)) wholes_.emplace(local->source, term->span);
  if (term->kind == Kind::Name && terms_.reference(*term).to == Refers::Definition) {
    form_.whole_calls.push_back(term->span);
  }

  // A read may be a function that takes the last arguments, as in `shead functions 0`.
  if (term->kind == Kind::Apply && term->children.size() > 2) {
    const Application parts = as_application(term);
    const std::optional<Callee> known = callee(*parts.head);
    const typing::Standard* standard = terms_.reference(*parts.head).standard;
    const std::size_t arity = known                 ? known->skipped + known->arguments.size()
                              : standard != nullptr ? standard->args.size()
                                                    : parts.arguments.size();
    if (parts.arguments.size() > arity) return hoist(terms_.regrouped(term), readings);
  }

  const std::size_t outer = readings.size();
  Replacements replacements;
  for_each_child(*term, [&](const TermPtr& child) {
    if (!varies(*child)) return;
    if (child->kind != Kind::Named) {
      replacements[child.get()] = hoist(child, readings);
    } else {
      replacements[child->children.front().get()] = hoist(child->children.front(), readings);
    }
  });
  if (term->kind == Kind::Scoped) {
    for (Reading& reading : std::span(readings).subspan(outer)) {
      Node value = *reading.value;
      value.code = {parens(value.code), "%", term->text};
      reading.value = make_node(std::move(value));
    }
  }
  if (term->kind == Kind::Match) {
    for (const TermPtr& subject : term->children) {
      if (subject->kind == Kind::Name || !is_read(subject)) continue;
      replacements[subject.get()] = combinator("held", {replacements[subject.get()]});
    }
  }
  return print(term, replacements);
}

Code Decomposer::hoist_read(const TermPtr& term, Readings& readings) {
  const NodePtr value = by_structure(term, Shape{});
  readings.push_back({terms_.fresh("r", ++names_), value});
  return Code(readings.back().name).at(term->span);
}

bool Decomposer::is_read(const TermPtr& term) const {
  return varies(*term) && (observes(term) || traps(term));
}

// Whether the term itself gets data out of varying codata.
bool Decomposer::observes(const TermPtr& term) const {
  if (const LocalPtr local = local_named(*term)) return local->shape.is_data();
  const Application parts = as_application(term);
  if (const std::optional<Callee> known = callee(*parts.head)) {
    return known->call.result.is_data() &&
           parts.arguments.size() <= known->skipped + known->arguments.size() &&
           has_varying_premise(*known, parts);
  }
  if (!natural_shape(*term).is_data()) return false;
  if (const typing::Standard* standard = terms_.reference(*parts.head).standard) {
    return parts.arguments.size() == standard->args.size() && !parts.head->at_sign &&
           standard->name != "pair" &&
           std::ranges::any_of(parts.arguments, [&](const TermPtr& argument) {
             return varies_as_codata(*argument) || (argument->kind == Kind::Fun && traps(argument));
           });
  }
  switch (term->kind) {
    case Kind::Apply:
      return parts.head->kind == Kind::Fun || closure_named(*parts.head) != nullptr;
    case Kind::Let:
      return binds_closure(*term) ||
             (varies_as_codata(*term->children[0]) && !wholes_.contains({term.get(), 0}));
    case Kind::Match:
      for (std::size_t column = 0; column < term->children.size(); ++column) {
        if (is_subject(*term, column)) return true;
      }
      return false;
    default:
      return false;
  }
}

// Whether a read inside the term cannot leave it: it uses a variable that the term binds, or its
// obligations may need the condition of its branch.
bool Decomposer::traps(const TermPtr& term) const {
  const bool branches = term->kind == Kind::Match || term->kind == Kind::If;
  if (term->kind != Kind::Fun && term->kind != Kind::Let && !branches) return false;
  const auto [known, is_new] = trapping_.try_emplace(term.get(), false);
  if (!is_new) return known->second;
  const std::set<VariableId> bound = terms_.bound_by(*term);
  bool trapped = false;
  for_each_child(*term, [&](const TermPtr& child) {
    for (const VariableId used : read_variables(child)) trapped = trapped || bound.contains(used);
  });
  const auto check_branch = [&](const TermPtr& body) {
    trapped = trapped || (varies(*body) &&
                          std::ranges::any_of(terms_.free(*body).definitions, [&](auto* called) {
                            return members_.contains(called) || called->structural != nullptr ||
                                   !called->demands.empty();
                          }));
  };
  for (const syntax::Row& row : term->rows) check_branch(row.body);
  if (term->kind == Kind::If)
    std::for_each(term->children.begin() + 1, term->children.end(), check_branch);
  return trapping_[term.get()] = trapped;
}

std::set<VariableId> Decomposer::read_variables(const TermPtr& term) const {
  if (!varies(*term)) return {};
  const Application parts = as_application(term);
  const std::optional<Callee> known = callee(*parts.head);
  const bool begins_with_read =
      known && known->call.result.is_data() && has_varying_premise(*known, parts);
  if (is_read(term)) return terms_.free(*term).variables;
  std::set<VariableId> variables;
  std::size_t index = 0;
  for_each_child(*term, [&](const TermPtr& child) {
    const bool in_read = begins_with_read && index++ <= known->skipped + known->arguments.size();
    const std::set<VariableId> inner =
        in_read ? terms_.free(*child).variables : read_variables(child);
    variables.insert(inner.begin(), inner.end());
  });
  return variables;
}

}  // namespace cocogen::combinators
