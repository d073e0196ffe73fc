#pragma once

#include <functional>
#include <optional>
#include <string>

#include "pipeline/prover.hpp"

namespace cocogen::pipeline {

// How a run reaches Rocq, if it has to.
struct AskingOptions {
  // Absent, or gives nothing after reporting why, if there is no Rocq.
  std::function<std::optional<Prover>(Diagnostics&)> find_prover = {};
  std::string prefix = "Gen";
};

}  // namespace cocogen::pipeline
