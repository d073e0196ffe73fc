#include "seeds/follow.hpp"

#include <algorithm>
#include <utility>

#include "seeds/instances.hpp"
#include "text/reversed.hpp"

namespace cocogen::seeds {
namespace {

using core::Definition;
using core::Global;
using core::Kind;
using core::Notation;
using core::Term;
using core::TermPtr;
using core::Terms;

constexpr std::size_t kMaxEntered = 200;

TermPtr in_scopes(TermPtr term, const Terms& scopes) {
  for (const TermPtr& scope : Reversed(scopes)) {
    term = core::make({.kind = Kind::Annotated,
                       .type = term->type,
                       .parts = {term},
                       .notation = Notation::Scope,
                       .text = scope->text});
  }
  return term;
}

// A lone function is left out if its implicit arguments might not be inferred where it is used.
bool is_helpful(const Term& term) {
  if (term.type->former == core::Former::Unknown || term.is(Kind::Variable) ||
      term.is(Kind::Parameter) || (term.notation == Notation::Token && term.text == "_")) {
    return false;
  }
  if (!term.global) return true;
  const Global& global = *term.global;
  if (const Definition* const used = global.definition) {
    return used->params.empty() && used->hypotheses.empty() && !used->domain;
  }
  const bool takes_parameters = global.is_explicit && term.type->former == core::Former::Arrow;
  return global.kind == Global::Kind::Host && global.standard == nullptr && !takes_parameters;
}

void add_variables(const TermPtr& pattern, Terms& variables) {
  if (pattern->variable.id != 0) {
    variables.push_back(core::make_variable(pattern->variable, pattern->type));
  }
  if (pattern->is(Kind::Annotated)) return add_variables(pattern->parts.front(), variables);
  for (const TermPtr& part : pattern->parts) add_variables(part, variables);
}

}  // namespace

Follower::Follower(const Definition& definition, const core::Group& group, Enters enters,
                   bool guesses)
    : definition_(definition),
      enters_(enters),
      inhabiter_(*definition.module, guesses),
      group_(group.members.begin(), group.members.end()),
      entered_{&definition} {}

TermPtr Follower::find(const Terms& variables) {
  return within(definition_.body, {variables, definition_.result.type});
}

bool Follower::is_usable(const Term& term, const Place& place) const {
  const auto is_at_hand = [&](core::Id id) {
    return std::ranges::any_of(place.variables,
                               [&](const TermPtr& each) { return each->variable.id == id; });
  };
  return std::ranges::none_of(term.calls, [&](auto* called) { return group_.contains(called); }) &&
         std::ranges::all_of(term.free, is_at_hand);
}

// Adds the usable subterms, each after its own parts.
void Follower::collect(const TermPtr& term, Place& place, Ingredients& found) const {
  const bool is_scope = term->notation == Notation::Scope;
  if (is_scope) place.scopes.push_back(term);
  core::for_each_part(*term, [&](const TermPtr& part) { collect(part, place, found); });
  if (is_scope) place.scopes.pop_back();
  if (is_helpful(*term) && is_usable(*term, place)) {
    found.terms.push_back(in_scopes(term, place.scopes));
  }
  const core::Application call = core::as_application(term);
  if (call.global().kind != Global::Kind::Constructor || term->type->codata == nullptr) return;
  KnownLayer layer{&call.global().codata->constructors[call.global().position], term->type, {}};
  for (const TermPtr& field : call.arguments) {
    layer.fields.push_back(is_usable(*field, place) ? in_scopes(field, place.scopes) : nullptr);
  }
  if (std::cmp_equal(std::ranges::count(layer.constructor->fields, false, &core::Binding::implicit),
                     layer.fields.size())) {
    found.layers.push_back(std::move(layer));
  }
}

TermPtr Follower::within(const TermPtr& term, const Place& place) {
  if (inhabiter_.exhausted()) return nullptr;
  Ingredients ingredients{place.variables};
  Place walked = place;
  collect(term, walked, ingredients);
  const TermPtr found = inhabiter_.find(place.goal, std::move(ingredients));
  return found ? found : follow(term, place);
}

TermPtr Follower::follow(const TermPtr& term, Place place) {
  if (inhabiter_.exhausted()) return nullptr;
  if (term->is(Kind::Let) || term->is(Kind::Match)) return branches(term, place);
  if (term->is(Kind::Fun)) return function(term, place);
  if (TermPtr found = enter_call(term, place)) return found;
  if (term->notation == Notation::Scope) place.scopes.push_back(term);
  // The head of an application has been tried with its arguments.
  for (std::size_t i = term->is(Kind::Apply) && term->parts[0]->global ? 1 : 0;
       i < term->parts.size(); ++i) {
    if (TermPtr found = follow(term->parts[i], place)) return found;
  }
  return nullptr;
}

// Only the body's own function has the seed's type.
TermPtr Follower::function(const TermPtr& term, Place place) {
  if (term != definition_.body || place.goal->former != core::Former::Arrow) return nullptr;
  add_variables(term->binder.pattern, place.variables);
  place.goal = core::TypePtr(place.goal->args[1]);
  const TermPtr body = within(term->parts.front(), place);
  return body ? core::make_fun(term->binder, body) : nullptr;
}

// A seed from one branch that needs none of its variables, or the term with a seed for each branch.
TermPtr Follower::branches(const TermPtr& term, const Place& place) {
  Term copy = *term;
  const bool is_let = term->is(Kind::Let);
  if (is_let) copy.rows = {{{term->binder.pattern}, term->parts[1]}};
  const Terms tested(term->parts.begin(), term->parts.end() - (is_let ? 1 : 0));
  const bool can_test =
      std::ranges::all_of(tested, [&](const TermPtr& each) { return is_usable(*each, place); });
  // Each branch of such a match has a type of its own, and so needs a seed of its own.
  const auto is_in_type = [&](core::Id id) { return term->returns->mentions(id); };
  const bool is_dependent = term->returns && term->type->codata == place.goal->codata &&
                            place.goal->codata != nullptr &&
                            std::ranges::any_of(core::bound_by(*term), is_in_type);
  bool is_complete = can_test;
  for (core::Row& row : copy.rows) {
    Place inner = place;
    for (const TermPtr& pattern : can_test ? row.patterns : Terms()) {
      add_variables(pattern, inner.variables);
    }
    if (is_dependent) inner.goal = row.body->type;
    row.body = within(row.body, inner);
    if (row.body && !is_dependent && is_usable(*row.body, place)) return row.body;
    is_complete = is_complete && row.body;
  }
  if (!is_complete) {
    for (const TermPtr& each : tested) {
      if (TermPtr found = follow(each, place)) return found;
    }
    return nullptr;
  }
  if (is_let) copy.parts[1] = std::exchange(copy.rows, {}).front().body;
  copy.type = place.goal;
  if (!is_dependent) {
    copy.returns = nullptr;
    for (core::Column& column : copy.columns) column.as = column.in = nullptr;
  }
  return in_scopes(core::make(std::move(copy)), place.scopes);
}

TermPtr Follower::enter_call(const TermPtr& term, const Place& place) {
  core::Application call = core::as_application(term);
  const Definition* const callee = call.global().definition;
  if (callee == nullptr || !callee->body || call.global().lacks_parameters ||
      call.arguments.size() != callee->args.size()) {
    return nullptr;
  }
  const bool is_member = group_.contains(callee);
  if (!is_member &&
      (enters_ == Enters::OwnGroup || entered_.size() > group_.size() + kMaxEntered)) {
    return nullptr;
  }
  if (!entered_.insert(callee).second) return nullptr;
  for (TermPtr& argument : call.arguments) argument = in_scopes(argument, place.scopes);
  return within(unfold_call(term, call.arguments), {place.variables, place.goal});
}

}  // namespace cocogen::seeds
