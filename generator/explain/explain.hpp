#pragma once

#include <string>

#include "core/program.hpp"
#include "productivity/analysis.hpp"

namespace cocogen::explain {

// Combinator forms, demands and verdicts of the definition `name`, or of all if it is empty.
std::string text(const core::Module& module, const productivity::Analysis& analysis,
                 const std::string& name);

// The same as a combination diagram, in Graphviz's language.
std::string dot(const core::Module& module, const productivity::Analysis& analysis,
                const std::string& name);

}  // namespace cocogen::explain
