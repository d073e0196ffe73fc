#pragma once

#include <string_view>
#include <vector>

#include "core/program.hpp"

// Types that nest through a coinductive type or a vector, for which the user names no functor.
namespace cocogen::core {

// The instance of the standard vectors. Their element comes first in a term, and last in a `Type`.
constexpr std::string_view kVectorInstance = "CHP.Functor.Vectors.vector";
bool is_vector(std::string_view type_name);

// Wherever such a former holds a type that nests through it, makes it a `Functor`, and lets the
// analysis follow its maps. It may be called again after the module has grown.
void derive_functors(Module& module);

// The coinductive formers whose instances the group's setup defines: those that it nests through,
// and no earlier type does.
std::vector<const Codata*> formers_introduced(const TypeGroup& group);

// Of a `Functor`: the coinductive type that its instance is derived from, or null.
const Codata* derived_from(const Type& functor);

}  // namespace cocogen::core
