#pragma once

#include "productivity/analysis.hpp"
#include "typing/program.hpp"

namespace cocogen::rocq {

// Reports each name of the module that is also a name generated for another, or that hides a
// generated name of an import.
void report_collisions(const typing::Module& module, const productivity::Analysis& analysis,
                       Diagnostics& diagnostics);

}  // namespace cocogen::rocq
