#include "computing/forcing.hpp"

#include <algorithm>

#include "core/substitution.hpp"

namespace cocogen::computing {

using core::Former;
using core::Global;
using core::Kind;
using core::TermPtr;

bool holds_codata(const core::Type& type) {
  if (type.former == Former::Codata) return true;
  if (type.former == Former::Host || type.former == Former::Parameter) return false;
  if (type.former == Former::Arrow) return holds_codata(*type.args[1]);
  // An inductive layer may name the coinductive type that it is mutual with.
  if (type.codata != nullptr && type.codata->group.size() > 1) return true;
  return std::ranges::any_of(type.args,
                             [](const core::TypePtr& arg) { return holds_codata(*arg); });
}

int layers_matched(const core::Term& pattern) {
  const Global* const head =
      pattern.is(Kind::Apply) ? pattern.parts.front()->global.get() : pattern.global.get();
  int inside = 0;
  for (std::size_t i = pattern.is(Kind::Apply) ? 1 : 0; i < pattern.parts.size(); ++i) {
    inside = std::max(inside, layers_matched(*pattern.parts[i]));
  }
  const bool opens =
      head != nullptr && head->kind == Global::Kind::Constructor && !head->codata->inductive;
  return inside + (opens ? 1 : 0);
}

void add_forced(const TermPtr& term, core::Terms& forced) {
  const core::Application call = core::as_application(core::bare(term));
  if (call.global().kind == Global::Kind::Destructor && !call.arguments.empty()) {
    forced.push_back(core::bare(call.arguments.front()));
  }
  if (!is_layer(term) && term->type->former != Former::Codata) {
    for (const TermPtr& argument : call.arguments) add_forced(argument, forced);
  } else if (call.global().kind == Global::Kind::Destructor && !call.arguments.empty()) {
    add_forced(call.arguments.front(), forced);
  }
  if (!call.head->is(Kind::Match)) return;
  const core::Term& match = *call.head;
  for (std::size_t i = 0; i < match.parts.size(); ++i) {
    add_forced(match.parts[i], forced);
    const core::Terms& first = match.rows.empty() ? core::Terms() : match.rows.front().patterns;
    if (i < first.size() && first[i]->type->former == Former::Codata &&
        layers_matched(*first[i]) > 0) {
      forced.push_back(core::bare(match.parts[i]));
    }
  }
}

bool is_among(const TermPtr& term, const core::Terms& terms) {
  return std::ranges::any_of(
      terms, [&](const TermPtr& each) { return core::same_term(core::bare(term), each); });
}

bool is_layer(const TermPtr& term) {
  const core::Application call = core::as_application(core::bare(term));
  return call.global().kind == Global::Kind::Constructor && term->type->former == Former::Codata;
}

}  // namespace cocogen::computing
