#include "productivity/group.hpp"

#include <algorithm>

namespace cocogen::productivity {

const core::StatedDemand* Member::stated(std::size_t arg) const {
  if (definition->demand_lemma) return nullptr;
  const auto found = std::ranges::find(definition->demands, arg, &core::StatedDemand::arg);
  return found == definition->demands.end() ? nullptr : &*found;
}

bool Member::has_measure() const {
  return measure || definition->until ||
         (definition->structural && reader.size_of(definition->args[*definition->structural]));
}

Member proved_by_hand(const Member& member) {
  const core::Definition& definition = *member.definition;
  Member seen = member;
  for (std::size_t arg = 0; arg < definition.args.size(); ++arg) {
    const core::Binding& own = definition.args[arg];
    const combinators::Shape shape = combinators::shape_of(own.type);
    const auto stated = std::ranges::find(definition.demands, arg, &core::StatedDemand::arg);
    const bool varies = stated != definition.demands.end();
    seen.form.args[arg] = varies ? std::make_shared<const combinators::Local>(combinators::Local{
                                       arg + 1, shape, combinators::source_of(own), arg})
                                 : nullptr;
    seen.whole[arg] =
        varies || shape.is_data() ? std::nullopt : std::optional(combinators::WholeUse{own.span});
    for (std::size_t i = 0; i < seen.dimensions.size(); ++i) {
      seen.summary[i][arg] = varies ? stated_demands(member.reader.stated(stated->expression),
                                                     shape, seen.dimensions[i].shape)
                                    : Demands();
    }
  }
  return seen;
}

const Member& GroupAnalysis::member(const core::Definition& definition) const {
  return members[positions.at(&definition)];
}

}  // namespace cocogen::productivity
