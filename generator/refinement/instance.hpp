#pragma once

#include "core/program.hpp"

namespace cocogen::refinement {

// The body of the definition that `call` applies to all its args, with the call's arguments and
// types in it.
core::TermPtr instance_of(const core::TermPtr& call);

}  // namespace cocogen::refinement
