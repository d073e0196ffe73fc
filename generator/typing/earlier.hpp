#pragma once

#include <vector>

#include "typing/inhabit.hpp"

namespace cocogen::typing {

// Adds the definitions that come before this one's group, but for those that `hidden` names. One
// with params is added at the types that the args of `definition` suggest.
void add_earlier_definitions(const Definition& definition, const syntax::Names& hidden,
                             std::vector<Ingredient>& ingredients);

}  // namespace cocogen::typing
