#pragma once

#include <filesystem>
#include <vector>

#include "diagnostics/diagnostic.hpp"
#include "pipeline/generated.hpp"
#include "pipeline/prover.hpp"

namespace cocogen::pipeline {

// Rocq's warnings and errors about a module, each at its place in the spec. `result` is from a run
// with `-time`. Notes name the module's file as `shown_as`, or not at all if that is empty.
std::vector<Diagnostic> blame(const GeneratedModule& module, const ProcessResult& result,
                              const Prover& prover, const std::filesystem::path& shown_as);

}  // namespace cocogen::pipeline
