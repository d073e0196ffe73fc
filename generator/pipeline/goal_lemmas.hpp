#pragma once

#include <string>
#include <vector>

#include "pipeline/generated.hpp"
#include "pipeline/goals.hpp"

namespace cocogen::pipeline {

// A module's open goals as lemmas with empty proofs, and the keys that then name them.
// `with_context` gives a file for an editor instead: the module as far as the first definition
// that has open goals, then the lemmas of that one.
std::string goal_lemmas(const GeneratedModule& module, const std::vector<Goal>& open,
                        bool with_context);

}  // namespace cocogen::pipeline
