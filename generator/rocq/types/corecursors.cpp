#include "rocq/types/corecursors.hpp"

#include <algorithm>

#include "rocq/types/views.hpp"

namespace cocogen::rocq::types {
namespace {

// The type of each step names every carrier. Written out for each member, they would make the text
// cubic in the size of the group. An implicit index would not stay so inside a notation.
bool abbreviates_steps(const Group& group) {
  constexpr std::size_t kMostWrittenOut = 8;
  return group.members().size() > kMostWrittenOut &&
         std::ranges::all_of(group.members(), [](auto& each) { return each.indices.empty(); });
}

// With a universe for each carrier of each corecursor, Rocq would have as many constraints.
bool shares_universe(const Group& group) {
  return abbreviates_steps(group) && !group.existing();
}

Binders type_binders(const Group& group) {
  if (!shares_universe(group)) return implicit(binders(group.params(), group.carrier_binders()));
  const Term sort = token("Type@{" + group.first().spelled("'seeds") + "}");
  return implicit(binders(group.params(), binder(group.carriers(), sort)));
}

Binders step_binders(const Group& group) {
  return each_of(group.members(), [&](const Member& member) {
    const Term layer = member.named("_view_type")(group.args(), group.carriers(), member.indices);
    return binder(member.step,
                  forall(member.indexed, implies({member.carrier(member.indices)}, layer)));
  });
}

Terms steps(const Group& group) {
  return each_of(group.members(), [](const Member& each) { return each.step; });
}

}  // namespace

Binders corec_binders(const Group& group) {
  return binders(type_binders(group), step_binders(group));
}

void emit_steps(const Group& group, Output& out) {
  if (!abbreviates_steps(group)) return;
  if (shares_universe(group)) out.add_to_both(command("Universe", {group.first().named("'seeds")}));
  const Term rest = internal("rest");
  out.add_to_both(abbreviation("Local Notation", group.first().spelled("'steps"),
                               terms(names_of(corec_binders(group)), rest),
                               forall(step_binders(group), rest)));
}

Clause with_steps(const Group& group, Clause clause) {
  if (!abbreviates_steps(group)) {
    clause.binders = binders(corec_binders(group), clause.binders);
    return clause;
  }
  clause.type = group.first().named("'steps")(names_of(corec_binders(group)),
                                              forall(clause.binders, clause.type));
  if (!clause.value.empty()) {
    clause.value = fun(binders(binder(steps(group)), clause.binders), clause.value);
  }
  clause.binders = type_binders(group);
  return clause;
}

void emit_corec_equation(const Group& group, const Member& member, const Combine& equal,
                         const Tactic& proof, Output& out) {
  const Term& x = group.variables().x;
  const Change again = [&](const Member& child, const Term& seed) {
    const Term corec = child.named("_corec");
    if (!abbreviates_steps(group)) return corec(steps(group), seed);
    return explicitly(corec)(names_of(corec_binders(group)), seed);
  };
  const Clause statement{
      member.spelled("_corec_eq"),
      binders(implicit(member.indexed), binder(x, member.carrier(member.indices))),
      equal(again(member, x), rebuild(group, member, member.step(member.indices, x), again))};
  out.promise(with_steps(group, statement),
              abbreviates_steps(group) ? then({intros(terms(steps(group), x)), proof}) : proof);
}

}  // namespace cocogen::rocq::types
