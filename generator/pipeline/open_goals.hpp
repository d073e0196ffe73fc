#pragma once

#include <filesystem>
#include <vector>

#include "diagnostics/diagnostic.hpp"
#include "pipeline/goals.hpp"
#include "pipeline/prover.hpp"
#include "pipeline/unit.hpp"

namespace cocogen::pipeline {

// What a check of a module comes to, in the user's terms.
struct Findings {
  std::vector<Diagnostic> diagnostics;  // Rocq's messages, and what each `proof` printed.
  std::vector<Goal> open;
};

// `result` and `shown_as` are as for `blame`. Rocq stops at the first open goal, so after such a
// failure this checks a scratch copy, in which it goes on to the others.
Findings findings(const Unit& unit, const ProcessResult& result, const Prover& prover,
                  const std::filesystem::path& shown_as);

// The error for an open goal, at its call.
Diagnostic as_error(const Goal& goal, const GeneratedModule& module);

}  // namespace cocogen::pipeline
