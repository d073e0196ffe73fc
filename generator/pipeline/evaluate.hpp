#pragma once

#include <optional>
#include <string>
#include <vector>

#include "diagnostics/diagnostic.hpp"
#include "pipeline/prover.hpp"
#include "pipeline/verify.hpp"
#include "spec/spec.hpp"

namespace cocogen::pipeline {

// The value of `term` as Rocq prints it, in the scope that the checks of the last spec have.
// `options.folder` is an empty folder to work in.
std::optional<std::string> evaluate(std::vector<spec::Spec> specs, const std::string& term,
                                    const Prover& prover, const VerifyOptions& options,
                                    Diagnostics& diagnostics);

}  // namespace cocogen::pipeline
