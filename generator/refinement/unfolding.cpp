#include "refinement/unfolding.hpp"

#include <algorithm>

#include "combinators/marks.hpp"
#include "combinators/shape.hpp"
#include "core/pattern.hpp"

namespace cocogen::refinement {
namespace {

using core::Combinator;
using core::Kind;
using core::TermPtr;

// What the marks around a term replace it by.
const TermPtr& unmarked(const TermPtr& term) {
  return is_mark(term) && term->parts.size() == 3 ? unmarked(term->parts.back()) : term;
}

}  // namespace

bool Unfolder::is_in_hypotheses(const core::Term& subject) const {
  const auto speaks_of_it = [&](const TermPtr& fact) {
    return fact && std::ranges::any_of(definition_.args, [&](const core::Binding& arg) {
             const bool is_codata = !combinators::shape_of(arg.type).is_data();
             return is_codata && subject.mentions(arg.variable.id) &&
                    fact->mentions(arg.variable.id);
           });
  };
  return speaks_of_it(definition_.domain) ||
         std::ranges::any_of(definition_.hypotheses, speaks_of_it, &core::Binding::term);
}

std::optional<std::size_t> Unfolder::known_constructor(const TermPtr& subject) const {
  for (const auto& [earlier, constructor] : matched_) {
    if (core::same_term(earlier, subject)) return constructor;
  }
  return std::nullopt;
}

bool Unfolder::is_constrained(const core::Term& match) const {
  if (!match.is(Kind::Match) || match.parts.size() != 1 || match.notation == core::Notation::If)
    return false;
  const TermPtr& subject = match.parts.front();
  return subject->type->former == core::Former::Codata && !has_call(*subject, members_) &&
         (is_in_hypotheses(*subject) || known_constructor(subject));
}

TermPtr Unfolder::map_knowing(const TermPtr& term, const core::Change& change) {
  return map_live_parts(term, [&](const TermPtr& part) {
    const std::size_t outer = matched_.size();
    const auto row = std::ranges::find(term->rows, part, &core::Row::body);
    for (std::size_t i = 0; row != term->rows.end() && i < row->patterns.size(); ++i) {
      const core::Codata* const type = term->parts[i]->type->codata;
      const std::optional<core::Constructed> built = core::constructed(row->patterns[i]);
      if (built && type != nullptr && type->constructors.size() > 1)
        matched_.emplace_back(term->parts[i], built->position);
    }
    TermPtr changed = change(part);
    matched_.resize(outer);
    return changed;
  });
}

TermPtr Unfolder::unfold(const TermPtr& body) {
  if (!has_call(*body, members_)) return body;
  // A `let` stays, so that its value is still shared.
  const bool may_reduce = !is_mark(body) && (body->is(Kind::Apply) || body->is(Kind::Match));
  if (TermPtr driven = may_reduce ? drive(body) : nullptr) return driven;
  return map_knowing(body, [this](const TermPtr& part) { return unfold(part); });
}

TermPtr Unfolder::drive(const TermPtr& term) {
  const TermPtr reduced = reducer_.head(term);
  TermPtr progress = reduced == term ? nullptr : reduced;
  if (!has_call(*reduced, members_)) return progress;
  if (const std::optional<Reducer::Commuted> moved = reducer_.commuted(reduced)) {
    const TermPtr cases = drive_branches(moved->by_cases);
    return cases == moved->by_cases ? progress
                                    : replaced(Combinator::Commute, moved->exposed, cases);
  }
  // Unfolding the call would only push what its arguments read one layer further down.
  if (TermPtr simpler = rewrites_ ? with_fields_taken(reduced) : nullptr) return simpler;
  if (TermPtr rewritten = rewrites_ ? drive_by_equation(reduced) : nullptr) return rewritten;
  const TermPtr body = reducer_.unfolded(reduced);
  TermPtr driven = body ? drive(body) : nullptr;
  // A body that waits for its argument says no more than the function's own demand.
  if (!driven && body && (gives_layer(body) || is_constrained(*body))) driven = body;
  return driven ? replaced(Combinator::Unfold, reduced, driven) : progress;
}

TermPtr Unfolder::with_fields_taken(const TermPtr& term) {
  core::Application call = core::as_application(term);
  bool changed = false;
  for (TermPtr& argument : call.arguments) {
    if (core::as_application(argument).global().kind != core::Global::Kind::Destructor ||
        !has_call(*argument, members_)) {
      continue;
    }
    const TermPtr field = reducer_.head(argument);
    changed = field != std::exchange(argument, field) || changed;
  }
  return changed ? combinators::with_arguments(term, call.arguments) : nullptr;
}

TermPtr Unfolder::drive_by_equation(const TermPtr& term) {
  const std::optional<Reducer::Rewritten> step = reducer_.rewritten(term, rewriting_);
  if (!step) return nullptr;
  rewriting_.insert(step->function);
  TermPtr driven = drive(step->by);
  rewriting_.erase(step->function);
  if (!driven && gives_layer(step->by)) driven = step->by;
  if (!driven) return nullptr;
  return combinators::by_equation(
      replaced(Combinator::Unfold, step->exposed, replaced(Combinator::Unfold, step->by, driven)));
}

TermPtr Unfolder::drive_branches(const TermPtr& match) {
  core::Term cases = *match;
  bool changed = false;
  for (core::Row& row : cases.rows) {
    const TermPtr driven = drive(row.body);
    if (driven) row.body = driven;
    changed = changed || driven;
  }
  return changed ? core::make(std::move(cases)) : match;
}

TermPtr Unfolder::rule_out(const TermPtr& body) {
  if (!has_call(*body, members_) || gives_layer(body)) return body;
  if (!is_constrained(*body)) {
    return map_knowing(body, [this](const TermPtr& part) { return rule_out(part); });
  }
  const std::optional<std::size_t> known = known_constructor(body->parts.front());
  const auto stalls = [&](const core::Row& row) {
    const std::optional<core::Constructed> built = core::constructed(row.patterns.front());
    const bool is_taken = known && (!built || built->position == known);
    return !is_taken && has_call(*row.body, members_) && !gives_layer(unmarked(row.body));
  };
  if (std::ranges::all_of(body->rows, stalls) || std::ranges::none_of(body->rows, stalls))
    return map_knowing(body, [this](const TermPtr& part) { return rule_out(part); });
  const TermPtr mark = core::make_global({.kind = core::Global::Kind::Combinator,
                                          .codata = body->parts.front()->type->codata,
                                          .combinator = Combinator::RuledOut});
  core::Term match = *body;
  for (core::Row& row : match.rows) {
    if (stalls(row)) row.body = core::make_apply(mark, {row.body}, row.body->type, row.body->span);
  }
  return core::make(std::move(match));
}

}  // namespace cocogen::refinement
