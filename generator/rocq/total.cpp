#include "rocq/total.hpp"

#include <set>

#include "gallina/library.hpp"
#include "rocq/auxiliary.hpp"
#include "rocq/lemmas.hpp"
#include "rocq/obligations.hpp"

namespace cocogen::rocq {

using namespace gallina;  // NOLINT(google-build-using-namespace)

void define_by_total(const Knot& knot, Interface& interface) {
  declare_members(knot.members(), interface);
  auto total = knot.group().total->definitions.begin();
  for (const Statements& member : knot.members()) {
    const Term value = explicitly(name(total++->name))(member.param_names(), member.arg_names());
    interface.impl(
        define("Definition", {member.name(), binders(member.params(), member.declared_args()),
                              member.result_type(), value})
            .at(member.definition().span));
  }
}

Tactic equation_by_total(const Knot& knot, std::size_t member) {
  const Statements& own = knot.members()[member];
  const core::Definition& total = knot.group().total->definitions[member];
  const Term equation = explicitly(name(total.name + "_eq"))(own.param_names(), own.arg_names());
  Tactics refuted;
  std::set<const core::Codata*> subjects;
  core::for_each_node(own.member().body, [&](const core::TermPtr& node) {
    const bool rules_out = node->global && node->global->kind == core::Global::Kind::Combinator &&
                           node->global->combinator == core::Combinator::RuledOut;
    if (rules_out && subjects.insert(node->global->codata).second)
      refuted.push_back(refutation(*node->global->codata));
  });
  const core::Definition& definition = own.definition();
  if (!refuted.empty())
    refuted.push_back(obligation(Obligation::Hypothesis, definition, definition.body->span));
  return then({run(kAuxiliary["passing"], equation), then(refuted)});
}

}  // namespace cocogen::rocq
