#include "productivity/group.hpp"

#include <algorithm>

namespace cocogen::productivity {

const core::StatedDemand* Member::stated(std::size_t arg) const {
  const auto found = std::ranges::find(definition->demands, arg, &core::StatedDemand::arg);
  return found == definition->demands.end() ? nullptr : &*found;
}

bool Member::has_measure() const {
  return measure || definition->until ||
         (definition->structural && reader.size_of(definition->args[*definition->structural]));
}

const Member& GroupAnalysis::member(const core::Definition& definition) const {
  return members[positions.at(&definition)];
}

}  // namespace cocogen::productivity
