#include "rocq/by_equation.hpp"

#include "core/substitution.hpp"
#include "gallina/library.hpp"
#include "rocq/auxiliary.hpp"

namespace cocogen::rocq {

using namespace gallina;  // NOLINT(google-build-using-namespace)

Proof agree_by_equation(const core::TermPtr& before, const core::TermPtr& after,
                        const productivity::Analysis& analysis) {
  const core::Application call = core::as_application(before);
  const core::Definition& callee = *call.global().definition;
  const Terms variables = holes(callee.params.size() + callee.args.size());
  // No accepted body is just a call of its own function.
  if (core::as_application(after).global().definition != &callee) {
    return {chp::kEquality["at_level"](separates(combinators::shape_of(before->type)),
                                       equation_at(callee, variables, analysis), hole())};
  }
  const productivity::Member& member = analysis.group_of(callee).member(callee);
  const core::Terms changed = core::as_application(after).arguments;
  std::vector<Proof> premises;
  for (std::size_t i = 0; i < changed.size(); ++i) {
    const combinators::LocalPtr& local = member.form.args[i];
    if (!local) continue;
    const productivity::Demands& read = member.summary.front()[i];
    const bool is_same = core::same_term(call.arguments[i], changed[i]);
    const Proof premise = is_same ? Proof{chp::kRule["unchanged"](reflexive(local->shape, read))}
                                  : agree_by_equation(call.arguments[i], changed[i], analysis);
    premises.push_back(Proof::by(premise.tactic()));
  }
  const Term lemma = explicitly(name(callee.name + "_productive"));
  return by_lemma(lemma(variables, holes(premises.size() + 1)), premises);
}

}  // namespace cocogen::rocq
