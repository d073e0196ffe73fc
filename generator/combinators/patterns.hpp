#pragma once

#include "combinators/environment.hpp"

// Follows a match's patterns into the varying values that they take apart.
namespace cocogen::combinators {

// Opens the position, and those below it, as far as the pattern looks.
void inspect(const core::TermPtr& pattern, Position& position, Environment& environment);

// Binds the pattern's variables to the locals of the positions that they stand for.
void bind_pattern(const core::TermPtr& pattern, const Position& position, Environment& environment);

}  // namespace cocogen::combinators
