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

// `, which is 0, 2, 3, ... for n = 1, 2, 3, ...`, if the formula is hard to read. Otherwise empty.
std::string first_values(const productivity::Depth& depth, productivity::Number first,
                         const core::Definition& definition);

}  // namespace cocogen::explain
