#pragma once

#include <optional>

#include "text/code.hpp"
#include "typing/program.hpp"

namespace cocogen::typing {

// A value for a fixed point to start from: an atomic term of the definition's result type, over
// its params and args, that names no member of its group.
std::optional<Code> find_seed(const Definition& definition);

}  // namespace cocogen::typing
