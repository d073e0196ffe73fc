#include "seeds/find.hpp"

#include "core/substitution.hpp"
#include "seeds/earlier.hpp"
#include "seeds/follow.hpp"

namespace cocogen::seeds {

using core::TermPtr;

// The cheaper and the surer ways come first.
TermPtr find(const core::Definition& definition, const core::Group& group) {
  // This also serves the types with indices, which the search cannot compare.
  for (const core::Binding& arg : definition.args) {
    if (core::same_term(arg.term, definition.result.term)) return arg.use();
  }
  core::Terms variables;
  for (const auto* const bindings : {&definition.params, &definition.args}) {
    for (const core::Binding& each : *bindings) variables.push_back(each.use());
  }
  const auto from = [&](const core::Terms& terms) {
    return Inhabiter(*definition.module, false).find(definition.result.type, {terms});
  };
  using enum Follower::Enters;
  if (TermPtr found = from(variables)) return found;
  if (TermPtr found = Follower(definition, group, OwnGroup, false).find(variables)) return found;
  core::Terms at_hand = earlier_definitions(definition);
  at_hand.insert(at_hand.begin(), variables.begin(), variables.end());
  if (TermPtr found = from(at_hand)) return found;
  if (TermPtr found = Follower(definition, group, Anything, false).find(variables)) return found;
  return Follower(definition, group, Anything, true).find(variables);
}

}  // namespace cocogen::seeds
