#pragma once

#include <string>
#include <vector>

#include "core/type.hpp"

// The signatures of the user's own functions that carry codata without reading it.
namespace cocogen::core {

// A constructor of an inductive layer, which holds codata through the last of `params`.
Standard layer_constructor(const std::string& layer, const std::vector<std::string>& params,
                           const std::string& constructor, const std::vector<TypePtr>& fields);

// The map of a named functor, at a use that gives `result`.
Standard functor_map(const std::string& map, const Type& result);

}  // namespace cocogen::core
