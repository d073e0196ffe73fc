#pragma once

#include <functional>
#include <optional>
#include <string>

#include "pipeline/prover.hpp"
#include "pipeline/workshop.hpp"
#include "rocq/options.hpp"

namespace cocogen::pipeline {

// How a run reaches Rocq, if it has to.
struct AskingOptions {
  // Absent, or gives nothing after reporting why, if there is no Rocq.
  std::function<std::optional<Prover>(Diagnostics&)> find_prover = {};
  rocq::Options emitting = {};
  // Where the run's modules go, if anywhere, and what may be done there before the run's end.
  VerifyOptions output = {};
  Workshop::Access access = Workshop::Access::Read;
  // Picks definitions of Rocq files to analyse although Rocq accepts them.
  std::function<bool(const std::string& name, bool corecursive)> is_wanted = {};
};

}  // namespace cocogen::pipeline
