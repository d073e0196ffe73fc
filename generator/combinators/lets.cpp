#include "combinators/lets.hpp"

#include <map>

#include "combinators/shape.hpp"
#include "core/substitution.hpp"

namespace cocogen::combinators {
namespace {

using core::Kind;
using core::TermPtr;

bool takes_codata(core::TypePtr type) {
  for (; type->former == core::Former::Arrow; type = type->args[1]) {
    if (!shape_of(type->args[0]).is_data()) return true;
  }
  return false;
}

class Inliner {
 public:
  TermPtr run(const TermPtr& term) {
    // Closures that each use the one before twice would grow without end. The rest stay.
    constexpr std::size_t kMostSteps = 250000;
    if (++steps_ > kMostSteps) return term;
    if (term->is(Kind::Let) && term->binder.pattern->is(Kind::Variable) &&
        takes_codata(term->parts[0]->type) && !term->parts[0]->binder.implicit) {
      return run(
          core::substitute(term->parts[1], {{term->binder.pattern->variable.id, term->parts[0]}}));
    }
    if (term->is(Kind::Apply) && term->parts[0]->is(Kind::Fun) &&
        !term->parts[0]->binder.implicit && !term->parts[1]->is(Kind::Parameter)) {
      const core::Term& function = *term->parts[0];
      const TermPtr body = core::make_apply(
          function.parts[0], {term->parts.begin() + 2, term->parts.end()}, term->type, term->span);
      return run(core::make({.kind = Kind::Let,
                             .type = term->type,
                             .span = term->span,
                             .parts = {term->parts[1], body},
                             .binder = function.binder}));
    }
    return core::map_parts(term, [this](const TermPtr& part) { return run(part); });
  }

 private:
  std::size_t steps_ = 0;
};

// The number of nodes once every `let` is inlined. `sizes` has those of the `let`s' variables.
double inlined_size(const core::Term& term, std::map<core::Id, double>& sizes) {
  if (term.is(Kind::Let)) {
    const double value = inlined_size(*term.parts[0], sizes);
    for (const core::Id bound : core::bound_by(term)) sizes[bound] = value;
    return inlined_size(*term.parts[1], sizes);
  }
  if (term.is(Kind::Variable) && sizes.contains(term.variable.id)) return sizes[term.variable.id];
  double size = 1;
  core::for_each_part(term, [&](const TermPtr& part) { size += inlined_size(*part, sizes); });
  return size;
}

double written_size(const TermPtr& term) {
  double size = 1;
  const auto add = [&](const TermPtr& part) { size += written_size(part); };
  core::for_each_pattern(*term, add);
  core::for_each_part(*term, add);
  return size;
}

}  // namespace

TermPtr inline_closures(const TermPtr& term) {
  return Inliner().run(term);
}

TermPtr eta_expanded(const TermPtr& term) {
  if (term->is(Kind::Fun)) return term;
  const TermPtr variable =
      core::make_variable(core::new_variable("any'arg"), core::domain_of(term->type), term->span);
  core::Term body = *core::make_apply(term, {variable}, core::codomain_of(term->type), term->span);
  body.id = term->id;
  return core::make_fun({variable}, core::make(std::move(body)));
}

bool explodes(const core::Definition& definition) {
  constexpr double kMostGrowth = 100;
  double written = written_size(definition.body);
  for (const TermPtr& term : core::terms_outside_body(definition)) written += written_size(term);
  std::map<core::Id, double> sizes;
  return inlined_size(*definition.body, sizes) > kMostGrowth * written;
}

}  // namespace cocogen::combinators
