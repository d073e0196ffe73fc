#pragma once

#include <string>

#include "core/program.hpp"
#include "productivity/depth.hpp"

namespace cocogen::explain {

// The level is `n`, unless the definition has an arg of that name.
std::string level_name(const core::Definition& definition);

// A short formula for the depth, which holds from level `first` on.
std::string words_for(const productivity::Depth& depth, productivity::Number first,
                      const core::Definition& definition);

// The same for a reader. A depth that is no straight line is told by its first values, as in
// `n, but 0 for n = 1` or `1, 1 for n = 1 to 2, then 2 more every 2 levels`.
std::string spelt_out(const productivity::Depth& depth, productivity::Number first,
                      const core::Definition& definition);

}  // namespace cocogen::explain
