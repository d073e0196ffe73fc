#pragma once

#include <string>

#include "core/program.hpp"
#include "productivity/analysis.hpp"
#include "text/printed.hpp"

namespace cocogen::pipeline {

// Sentences that give a session the names and notations of a module, without its proofs. They run
// inside a `Module` of its name, after those of its imports, in a session whose top is `prefix`.
Printed outline_text(const core::Module& module, const productivity::Analysis& analysis,
                     const std::string& prefix);

}  // namespace cocogen::pipeline
