#pragma once

#include <string>

#include "core/program.hpp"

namespace cocogen::asking {

struct Translation;

// Gives roles to the types and definitions of a generated module that Rocq has just loaded, as
// `library`. So they are used with the lemmas that they have, and not found again.
void adopt(Translation& translation, const core::Module& module, const std::string& library);

}  // namespace cocogen::asking
