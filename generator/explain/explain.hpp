#pragma once

#include <string>

#include "core/program.hpp"
#include "productivity/analysis.hpp"

namespace cocogen::explain {

// Combinator forms, demands and verdicts of the definition `name`, or of all if it is empty.
// With `point_free`, also the form that the paper's style gives each.
std::string text(const core::Module& module, const productivity::Analysis& analysis,
                 const std::string& name, bool point_free = false);

// The same as a combination diagram, in Graphviz's language.
std::string dot(const core::Module& module, const productivity::Analysis& analysis,
                const std::string& name);

}  // namespace cocogen::explain
