#include "computing/eagerness.hpp"

#include <algorithm>
#include <utility>

#include "computing/forcing.hpp"
#include "core/substitution.hpp"

namespace cocogen::computing {
namespace {

using core::Former;
using core::Global;
using core::Kind;
using core::TermPtr;
using core::Terms;

// Data, and the spine of a list or a layer, are needed with the layer that holds them.
bool comes_with_layer(const core::Type& type) {
  return type.former != Former::Codata && type.former != Former::Arrow &&
         (type.former != Former::Pair || !holds_codata(type));
}

Watched watched_with(const core::Binding& arg) {
  return arg.type->former == Former::Arrow ? Watched::Functions : Watched::AllArgs;
}

// Adds the terms that a value may turn out to be, through matches and `let`s.
void add_outcomes(const TermPtr& term, Terms& outcomes) {
  const TermPtr& plain = core::bare(term);
  if (plain->is(Kind::Let)) return add_outcomes(plain->parts[1], outcomes);
  if (!plain->is(Kind::Match)) return outcomes.push_back(plain);
  for (const core::Row& row : plain->rows) add_outcomes(row.body, outcomes);
}

// Such a match gives its first layer without needing its subject, but evaluates it all the same.
bool starts_alike(const TermPtr& match) {
  Terms outcomes;
  add_outcomes(match, outcomes);
  const std::vector<core::Id> bound = core::bound_by(*match);
  return std::ranges::all_of(outcomes, [&](const TermPtr& outcome) {
    const core::Application one = core::as_application(outcome);
    const core::Application first = core::as_application(outcomes.front());
    const auto alike = [&](const TermPtr& field, const TermPtr& other) {
      return holds_codata(*field->type) ||
             (core::same_term(field, other) &&
              std::ranges::none_of(bound, [&](core::Id id) { return field->mentions(id); }));
    };
    return is_layer(outcome) && one.global().position == first.global().position &&
           std::ranges::equal(one.arguments, first.arguments, alike);
  });
}

}  // namespace

Eagerness::Eagerness(const core::Group& group, Watched args, Manners manners)
    : members_(group.members.begin(), group.members.end()),
      args_(args),
      manners_(std::move(manners)) {}

bool Eagerness::is_patient(const core::Definition& member, bool needed) {
  for (const core::Binding& arg : member.args) {
    if (holds_codata(*arg.type) && watched_with(arg) <= args_) watched_.insert(arg.variable.id);
  }
  return patient(member.body, needed);
}

bool Eagerness::depends(const core::Term& term) const {
  return std::ranges::any_of(term.calls, [&](auto* called) { return members_.contains(called); }) ||
         std::ranges::any_of(term.free, [&](core::Id id) { return watched_.contains(id); });
}

// A type that is not known may be codata.
bool Eagerness::is_watched(const TermPtr& term) const {
  return depends(*term) && (holds_codata(*term->type) || term->type->former == Former::Unknown);
}

void Eagerness::watch_bound(const core::Term& binder) {
  for (const core::Id id : core::bound_by(binder)) watched_.insert(id);
}

bool Eagerness::patient(const TermPtr& term, bool needed) {
  if (!depends(*term)) return true;
  switch (term->kind) {
    case Kind::Variable:
    case Kind::Global:
    case Kind::Parameter:
      return true;
    case Kind::Apply:
      return patient_call(term, needed);
    case Kind::Match:
      return patient_match(term, needed);
    case Kind::Annotated:
      return patient(term->parts.front(), needed);
    case Kind::Fun:
      return patient(term->parts.front(), false);
    case Kind::Let:
      if (is_watched(term->parts[0])) watch_bound(*term);
      return layers_matched(*term->binder.pattern) == 0 && patient(term->parts[0], false) &&
             patient(term->parts[1], needed);
    case Kind::List:
      return std::ranges::all_of(term->parts, [&](const TermPtr& part) {
        return patient(part, needed && comes_with_layer(*part->type));
      });
    default:
      return false;
  }
}

bool Eagerness::patient_match(const TermPtr& term, bool needed) {
  const bool reads = needed && !starts_alike(term);
  for (std::size_t i = 0; i < term->parts.size(); ++i) {
    const TermPtr& subject = term->parts[i];
    if (!patient(subject, reads)) return false;
    if (!is_watched(subject)) continue;
    watch_bound(*term);
    int layers = 0;
    for (const core::Row& row : term->rows) {
      if (!row.patterns.empty()) layers = std::max(layers, layers_matched(*row.patterns[i]));
    }
    if (subject->type->former == Former::Codata) layers = std::max(layers, 1);
    if (!reads && layers > (is_among(subject, forced_) ? 1 : 0)) return false;
  }
  const std::size_t outer = forced_.size();
  if (reads) add_forced(term, forced_);
  const bool all = std::ranges::all_of(
      term->rows, [&](const core::Row& row) { return patient(row.body, needed); });
  forced_.resize(outer);
  return all;
}

// A standard function such as `map` applies `function` to watched codata, early or not.
bool Eagerness::patient_function(const TermPtr& function) {
  const TermPtr& plain = core::bare(function);
  if (plain->is(Kind::Fun)) {
    watch_bound(*plain);
    const TermPtr& body = plain->parts.front();
    return layers_matched(*plain->binder.pattern) == 0 &&
           (body->type->former == Former::Arrow ? patient_function(body) : patient(body, false));
  }
  const core::Application call = core::as_application(plain);
  const Global& head = call.global();
  if (members_.contains(head.definition)) fed_ = Watched::AllArgs;
  const bool is_inert =
      head.kind == Global::Kind::Constructor || head.builds_data ||
      head.known == core::Known::First || head.known == core::Known::Second ||
      members_.contains(head.definition) ||
      (head.definition != nullptr && manners_(*head.definition, Watched::AllArgs).inert);
  return is_inert && patient(plain, false);
}

// Whether the head of the call is patient with its arguments, of which some are watched.
bool Eagerness::patient_callee(const core::Application& call, bool needed) {
  const Global& head = call.global();
  if (head.kind == Global::Kind::Constructor || head.builds_data) return true;
  if (head.standard != nullptr) {
    const auto is_input = [&](const TermPtr& argument) {
      return argument->type->former != Former::Arrow && is_watched(argument);
    };
    // With one function, nothing watched can reach its parameters but through another argument.
    const auto functions =
        std::ranges::count(head.standard->args, Former::Arrow, &core::Type::former);
    const bool folds = head.standard->result->former == Former::Parameter;
    if (functions == 1 && !folds && std::ranges::none_of(call.arguments, is_input)) return true;
    return std::ranges::all_of(call.arguments, [&](const TermPtr& argument) {
      return argument->type->former != Former::Arrow || patient_function(argument);
    });
  }
  const core::Definition* const callee = head.definition;
  if (callee == nullptr || head.lacks_parameters) return false;
  Watched given = Watched::NoArgs;
  for (std::size_t i = 0; i < call.arguments.size(); ++i) {
    if (!is_watched(call.arguments[i])) continue;
    // Codata that stands for a param is not watched in the callee.
    if (i >= callee->args.size() || !holds_codata(*callee->args[i].type)) return false;
    given = std::max(given, watched_with(callee->args[i]));
  }
  if (members_.contains(callee)) {
    fed_ = std::max(fed_, given);
    return true;
  }
  const Manner manner = manners_(*callee, given);
  return manner.inert || (needed && manner.patient);
}

bool Eagerness::patient_call(const TermPtr& term, bool needed) {
  const core::Application call = core::as_application(term);
  const Global& head = call.global();
  if (head.kind == Global::Kind::Destructor && !call.arguments.empty()) {
    const TermPtr& subject = call.arguments.front();
    const bool forces = is_watched(subject) && !head.codata->inductive;
    return is_among(subject, forced_) ||
           ((needed || !forces) && patient(subject, needed) &&
            std::all_of(call.arguments.begin() + 1, call.arguments.end(),
                        [&](const TermPtr& more) { return patient(more, false); }));
  }
  if (!patient(call.head, false)) return false;
  if (std::ranges::any_of(call.arguments, [&](const TermPtr& each) { return is_watched(each); }) &&
      !patient_callee(call, needed)) {
    return false;
  }
  // A definition may not read its data at once.
  const bool passes_need = needed && head.definition == nullptr &&
                           (is_layer(term) || comes_with_layer(*term->type)) &&
                           head.known != core::Known::Pair;
  const std::size_t outer = forced_.size();
  for (const TermPtr& argument : call.arguments) {
    if (passes_need && comes_with_layer(*argument->type)) add_forced(argument, forced_);
  }
  const bool all = std::ranges::all_of(call.arguments, [&](const TermPtr& argument) {
    return patient(argument, passes_need && comes_with_layer(*argument->type));
  });
  forced_.resize(outer);
  return all;
}

}  // namespace cocogen::computing
