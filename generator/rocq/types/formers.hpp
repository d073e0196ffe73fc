#pragma once

#include "rocq/types/output.hpp"

// A coinductive type as a functor of its elements, so that another type can nest through it.
namespace cocogen::rocq::types {

// `T'former`, from the public names of `T` alone, so that it can stand in a module type.
void emit_former(const core::Codata& former, Output& out);

// That a map of a vector or of such a type takes related arguments to related results.
Term map_parametricity(const core::Standard& map);

}  // namespace cocogen::rocq::types
