#pragma once

#include "core/program.hpp"

namespace cocogen::seeds {

// A value for a fixed point to start from: a term of the definition's result type, over its params
// and args, that names no member of its group. Null if none is found. Rocq may need its type.
core::TermPtr find(const core::Definition& definition, const core::Group& group);

}  // namespace cocogen::seeds
