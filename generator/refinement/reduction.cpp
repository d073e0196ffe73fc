#include "refinement/reduction.hpp"

#include <algorithm>

#include "combinators/marks.hpp"
#include "core/pattern.hpp"
#include "core/substitution.hpp"
#include "productivity/group.hpp"
#include "productivity/guard.hpp"
#include "refinement/instance.hpp"

namespace cocogen::refinement {
namespace {

using combinators::Shape;
using core::Global;
using core::Kind;
using core::TermPtr;
using productivity::GroupAnalysis;

// A declared type stores lists, options and sums in another form, so its view of them is equal to
// the field without converting to it.
bool is_stored_as_is(const Shape& field) {
  const bool is_recoded = field.is(Shape::Kind::List) || field.is(Shape::Kind::Option) ||
                          field.is(Shape::Kind::Sum) || field.is(Shape::Kind::Functor) ||
                          field.is(Shape::Kind::Pair);
  return !is_recoded && std::ranges::all_of(field.parts, is_stored_as_is);
}

// Whether a match on the application reduces.
bool is_constructor(const core::Application& value) {
  const Global& head = value.global();
  if (head.kind != Global::Kind::Constructor) return head.builds_data;
  const core::Codata& type = *head.codata;
  return type.existing || type.inductive ||
         std::ranges::all_of(type.constructors[head.position].fields, [&](const auto& field) {
           return is_stored_as_is(combinators::field_shape(field, type));
         });
}

bool same_constructor(const Global& one, const Global& other) {
  const bool has_position = one.kind == Global::Kind::Constructor || one.standard != nullptr;
  return has_position ? one.position == other.position : one.name == other.name;
}

// A constructor of the user's own data is known only from a pattern that has it.
bool is_in_patterns(const core::Application& value, const core::Term& match) {
  return value.head->is(Kind::Global) && std::ranges::any_of(match.rows, [&](const core::Row& row) {
           return std::ranges::any_of(row.patterns, [&](const TermPtr& pattern) {
             return core::as_application(pattern).global().name == value.global().name;
           });
         });
}

// Of `a || b` or `a && b`: the position of the value of `a` that leaves `b` unread.
std::optional<std::size_t> deciding_constructor(const core::Application& call) {
  const bool is_or = is_named(call, "||", "orb");
  return is_or || is_named(call, "&&", "andb") ? std::optional<std::size_t>(is_or ? 0 : 1)
                                               : std::nullopt;
}

TermPtr with_part(const TermPtr& term, std::size_t position, const TermPtr& part) {
  if (term->is(Kind::Apply) && position == 0) {
    return core::make_apply(part, {term->parts.begin() + 1, term->parts.end()}, term->type,
                            term->span);
  }
  core::Term copy = *term;
  copy.parts[position] = part;
  copy.id = 0;
  return core::make(std::move(copy));
}

bool calls(const core::Term& term, const Members& members) {
  return std::ranges::any_of(term.calls,
                             [&](const core::Definition* each) { return members.contains(each); });
}

bool is_unused(const core::Term& pattern, const core::Term& match) {
  const auto uses = [&](const core::Row& row) { return row.body->mentions(pattern.variable.id); };
  return pattern.is_hole() ||
         (pattern.is(Kind::Variable) && std::ranges::none_of(match.rows, uses));
}

// `[a; b]` as `a :: [b]`.
core::Application as_constructed(const TermPtr& value) {
  if (!value->is(Kind::List)) return core::as_application(value);
  const core::Constructed parts = core::constructed(value).value_or(core::Constructed());
  static const core::Standard kList;
  return {core::make_global({.position = parts.position, .standard = &kList, .builds_data = true}),
          parts.fields};
}

}  // namespace

bool Reducer::spend() {
  if (steps_left_ == 0) return false;
  --steps_left_;
  return true;
}

Reducer::Unfolds Reducer::how_it_unfolds(const core::Application& call) const {
  const core::Definition* const callee = call.global().definition;
  if (callee == nullptr || members_.contains(callee) || call.global().lacks_parameters ||
      call.arguments.size() < callee->args.size() || callee->equation) {
    return Unfolds::Never;
  }
  const GroupAnalysis& group = earlier_.group_of(*callee);
  if (group.rule == GroupAnalysis::Rule::Refused || group.member(*callee).form.explodes) {
    return Unfolds::Never;
  }
  // An existing function may be a `cofix` that is described by one unfolding of it.
  if (!group.group.recursive) return callee->existing ? Unfolds::WhenForced : Unfolds::Always;
  if (group.rule == GroupAnalysis::Rule::Structural) return Unfolds::OnConstructor;
  return callee->existing || productivity::is_guarded(group.group) ? Unfolds::WhenForced
                                                                   : Unfolds::Never;
}

TermPtr Reducer::head(const TermPtr& term) {
  TermPtr current = term;
  while (spend()) {
    const TermPtr next = step(current);
    if (!next) break;
    current = next;
  }
  return current;
}

TermPtr Reducer::forced(const TermPtr& term) {
  TermPtr current = head(term);
  while (const TermPtr body = unfolded(current)) current = head(body);
  // Evaluation computes all the data of a layer, and all the arguments of a function in it.
  for (const TermPtr& field : core::as_application(current).arguments) {
    has_skipped_read_ =
        has_skipped_read_ || (reads_group(field) && !calls(*Reducer(*this).head(field), members_));
  }
  return current;
}

bool Reducer::reads_group(const TermPtr& field) const {
  return field->type && field->type->former != core::Former::Codata && calls(*field, members_);
}

TermPtr Reducer::unfolded(const TermPtr& term) {
  const core::Application call = core::as_application(term);
  const bool unfolds = how_it_unfolds(call) == Unfolds::WhenForced &&
                       call.arguments.size() == call.global().definition->args.size() &&
                       term->type->former == core::Former::Codata;
  return unfolds && spend() ? instance_of(term) : nullptr;
}

TermPtr Reducer::step(const TermPtr& term) {
  switch (term->kind) {
    case Kind::Annotated:
      return term->notation == core::Notation::Ascription ? term->parts.front() : nullptr;
    case Kind::Let:
      return core::substitute(term->parts[1],
                              {{term->binder.pattern->variable.id, term->parts[0]}});
    case Kind::Match:
      return step_match(*term);
    case Kind::Global:
    case Kind::Apply:
      return step_call(term);
    default:
      return nullptr;
  }
}

TermPtr Reducer::step_call(const TermPtr& term) {
  const core::Application call = core::as_application(term);
  if (call.head->is(Kind::Fun) && !call.head->binder.implicit) {
    const TermPtr& given =
        term->parts[1]->is(Kind::Parameter) ? term->parts[1]->parts[0] : term->parts[1];
    const TermPtr body =
        core::substitute(call.head->parts[0], {{call.head->binder.pattern->variable.id, given}});
    return core::make_apply(body, {term->parts.begin() + 2, term->parts.end()}, term->type,
                            term->span);
  }
  if (!call.head->is(Kind::Global)) {
    const TermPtr function = step(call.head);
    return function ? with_part(term, 0, function) : nullptr;
  }

  const Global& used = call.global();
  const auto applied_to_rest = [&](const TermPtr& value, std::size_t taken) {
    return core::make_apply(
        value, {call.arguments.begin() + static_cast<std::ptrdiff_t>(taken), call.arguments.end()},
        term->type, term->span);
  };
  const bool projects = used.known == core::Known::First || used.known == core::Known::Second;
  if ((used.kind == Global::Kind::Destructor || projects) && !call.arguments.empty()) {
    const core::Application value = core::as_application(forced(call.arguments.front()));
    const std::size_t fields = projects ? 2 : used.codata->constructors.front().fields.size();
    if (!is_constructor(value) || value.arguments.size() != fields) return nullptr;
    const std::size_t field = projects ? (used.known == core::Known::First ? 0 : 1) : used.position;
    return applied_to_rest(value.arguments[field], 1);
  }

  if (const std::optional<std::size_t> decisive = deciding_constructor(call)) {
    const TermPtr left = head(call.arguments.front());
    const core::Application value = core::as_application(left);
    if (!is_constructor(value)) return nullptr;
    has_skipped_read_ = has_skipped_read_ || value.global().position == decisive;
    return value.global().position == decisive ? left : call.arguments.back();
  }

  const Unfolds unfolds = how_it_unfolds(call);
  if (unfolds != Unfolds::Always && unfolds != Unfolds::OnConstructor) return nullptr;
  const core::Definition& callee = *used.definition;
  if (unfolds == Unfolds::OnConstructor) {
    const core::Application value = as_constructed(head(call.arguments[*callee.structural]));
    if (!is_constructor(value) && !is_in_patterns(value, *callee.body)) return nullptr;
  }
  TermPtr saturated = term;
  for (std::size_t extra = call.arguments.size() - callee.args.size(); extra > 0; --extra) {
    saturated = combinators::without_last_argument(saturated);
  }
  return applied_to_rest(instance_of(saturated), callee.args.size());
}

Reducer::Fit Reducer::fit(const TermPtr& pattern, const TermPtr& value, const core::Term& match,
                          core::Substitution& bound) {
  if (pattern->variable.id != 0) bound[pattern->variable.id] = value;
  if (pattern->is(Kind::Alias)) return fit(pattern->parts.front(), value, match, bound);
  if (pattern->is(Kind::Variable) || pattern->is_hole()) return Fit::Yes;
  const core::Application wanted = as_constructed(pattern);
  const core::Application actual = as_constructed(forced(value));
  if (!wanted.head->is(Kind::Global) ||
      !(is_constructor(actual) || is_in_patterns(actual, match))) {
    return Fit::Unknown;
  }
  if (!same_constructor(wanted.global(), actual.global())) return Fit::No;
  // An implicit field that the pattern names has no counterpart among the arguments.
  if (wanted.arguments.size() != actual.arguments.size()) return Fit::Unknown;
  const TermPtr whole = forced(value);
  for (std::size_t i = 1; i < pattern->parts.size(); ++i) {
    if (!pattern->parts[i]->is(Kind::Parameter) || pattern->parts[i]->parts[0]->is_hole()) continue;
    const bool is_aligned = whole->parts.size() == pattern->parts.size();
    bound[pattern->parts[i]->parts[0]->variable.id] =
        is_aligned ? whole->parts[i]->parts.front() : core::make_hole();
  }
  Fit worst = Fit::Yes;
  for (std::size_t i = 0; i < wanted.arguments.size() && worst == Fit::Yes; ++i) {
    has_skipped_read_ = has_skipped_read_ || (is_unused(*wanted.arguments[i], match) &&
                                              reads_group(actual.arguments[i]));
    worst = fit(wanted.arguments[i], actual.arguments[i], match, bound);
  }
  return worst;
}

TermPtr Reducer::step_match(const core::Term& match) {
  if (!match.rows.empty() && match.rows.front().patterns.empty()) {
    const core::Application test = as_constructed(forced(match.parts.front()));
    return is_constructor(test) ? match.rows[test.global().position].body : nullptr;
  }
  for (const core::Row& row : match.rows) {
    core::Substitution bound;
    Fit worst = Fit::Yes;
    for (std::size_t i = 0; i < row.patterns.size() && worst == Fit::Yes; ++i) {
      worst = fit(row.patterns[i], match.parts[i], match, bound);
    }
    if (worst == Fit::Yes) return core::substitute(row.body, bound);
    if (worst == Fit::Unknown) break;
  }
  return nullptr;
}

std::optional<Reducer::Rewritten> Reducer::rewritten(const TermPtr& term, const Members& excluded) {
  const core::Application call = core::as_application(term);
  const core::Definition* const callee = call.global().definition;
  if (callee == nullptr || members_.contains(callee) || call.global().lacks_parameters ||
      call.arguments.size() != callee->args.size() || term->type->former != core::Former::Codata ||
      callee->result.type->former != core::Former::Codata || !callee->hypotheses.empty() ||
      callee->domain || !callee->assumed.empty() || !spend()) {
    return std::nullopt;
  }
  const GroupAnalysis& group = earlier_.group_of(*callee);
  const productivity::Member& member = group.member(*callee);
  if (group.rule == GroupAnalysis::Rule::Refused || member.form.explodes) return std::nullopt;
  if (how_it_unfolds(call) == Unfolds::Never && !excluded.contains(callee))
    return Rewritten{term, instance_of(term), callee};
  for (std::size_t i = 0; i < call.arguments.size(); ++i) {
    const combinators::LocalPtr& local = member.form.args[i];
    if (!local || !local->shape.is(Shape::Kind::Leaf)) continue;
    const std::optional<Rewritten> inner = rewritten(head(call.arguments[i]), excluded);
    if (!inner) continue;
    const auto with = [&](const TermPtr& argument) {
      core::Terms arguments = call.arguments;
      arguments[i] = argument;
      return combinators::with_arguments(term, arguments);
    };
    return Rewritten{with(inner->exposed), with(inner->by), inner->function};
  }
  return std::nullopt;
}

std::optional<Reducer::Commuted> Reducer::commuted(const TermPtr& term) {
  const bool is_match = term->is(Kind::Match) && !is_dependent(*term);
  if ((!is_match && !term->is(Kind::Apply)) || !spend()) return std::nullopt;
  const bool destructs = core::as_application(term).global().kind == Global::Kind::Destructor;
  const std::size_t first = destructs ? term->parts.size() - 1 : 0;
  for (std::size_t i = first; i < (is_match ? term->parts.size() : first + 1); ++i) {
    const TermPtr inner = forced(term->parts[i]);
    const Commuted within = commuted(inner).value_or(Commuted{inner, inner});
    if (!within.by_cases->is(Kind::Match) || is_dependent(*within.by_cases)) continue;
    core::Term cases = *within.by_cases;
    for (core::Row& row : cases.rows) row.body = with_part(term, i, row.body);
    cases.type = term->type;
    cases.returns = nullptr;
    cases.id = 0;
    for (core::Column& column : cases.columns) column = {column.view};
    return Commuted{with_part(term, i, within.exposed), core::make(std::move(cases))};
  }
  return std::nullopt;
}

}  // namespace cocogen::refinement
