#include "refinement/unfolding.hpp"

#include <algorithm>

#include "combinators/marks.hpp"

namespace cocogen::refinement {
namespace {

using core::Combinator;
using core::Kind;
using core::TermPtr;

bool is_mark(const TermPtr& term) {
  return core::as_application(term).global().kind == core::Global::Kind::Combinator;
}

TermPtr replaced(Combinator reason, const TermPtr& original, const TermPtr& by) {
  core::Term mark = *combinators::marked(reason, {original, by});
  mark.type = original->type;
  mark.span = original->span;
  return core::make(std::move(mark));
}

// What the marks around a term replace it by.
const TermPtr& unmarked(const TermPtr& term) {
  return is_mark(term) && term->parts.size() == 3 ? unmarked(term->parts.back()) : term;
}

// Changes the parts that the analysis looks at.
TermPtr map_live_parts(const TermPtr& term, const core::Change& change) {
  if (!is_mark(term)) return core::map_parts(term, change);
  if (term->parts.size() < 3) return term;
  const TermPtr by = change(term->parts.back());
  return by == term->parts.back() ? term : combinators::with_arguments(term, {term->parts[1], by});
}

}  // namespace

bool Unfolder::has_call(const TermPtr& term) const {
  return std::ranges::any_of(term->calls, [&](auto* called) { return members_.contains(called); });
}

bool Unfolder::is_constrained(const core::Term& match) const {
  if (!match.is(Kind::Match) || match.parts.size() != 1) return false;
  const core::Term& subject = *match.parts.front();
  const auto speaks_of_it = [&](const TermPtr& fact) {
    return fact && subject.is(Kind::Variable) && fact->mentions(subject.variable.id);
  };
  return subject.type->former == core::Former::Codata &&
         (speaks_of_it(definition_.domain) ||
          std::ranges::any_of(definition_.hypotheses, speaks_of_it, &core::Binding::term));
}

TermPtr Unfolder::unfold(const TermPtr& body) {
  if (!has_call(body)) return body;
  // A `let` stays, so that its value is still shared.
  const bool may_reduce = !is_mark(body) && (body->is(Kind::Apply) || body->is(Kind::Match));
  if (TermPtr driven = may_reduce ? drive(body) : nullptr) return driven;
  return map_live_parts(body, [this](const TermPtr& part) { return unfold(part); });
}

TermPtr Unfolder::drive(const TermPtr& term) {
  const TermPtr reduced = reducer_.head(term);
  TermPtr progress = reduced == term ? nullptr : reduced;
  if (!has_call(reduced)) return progress;
  if (const std::optional<Reducer::Commuted> moved = reducer_.commuted(reduced)) {
    const TermPtr cases = drive_branches(moved->by_cases);
    return cases == moved->by_cases ? progress
                                    : replaced(Combinator::Commute, moved->exposed, cases);
  }
  const TermPtr body = reducer_.unfolded(reduced);
  if (!body) return progress;
  TermPtr driven = drive(body);
  // A body that waits for its argument says no more than the function's own demand.
  if (!driven && (gives_layer(body) || is_constrained(*body))) driven = body;
  return driven ? replaced(Combinator::Unfold, reduced, driven) : progress;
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
  if (!has_call(body) || gives_layer(body)) return body;
  if (!is_constrained(*body)) {
    return map_live_parts(body, [this](const TermPtr& part) { return rule_out(part); });
  }
  const auto stalls = [&](const core::Row& row) {
    return has_call(row.body) && !gives_layer(unmarked(row.body));
  };
  if (std::ranges::all_of(body->rows, stalls) || std::ranges::none_of(body->rows, stalls))
    return body;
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
