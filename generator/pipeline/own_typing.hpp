#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "asking/reasons.hpp"
#include "core/program.hpp"
#include "productivity/analysis.hpp"
#include "spec/spec.hpp"

namespace cocogen::pipeline {

// A run as far as our own typing takes it, with no Rocq.
struct OwnTyping {
  // A module for each spec, unless there is an error. One that has a reason has only its header.
  core::Program program;
  std::optional<productivity::Analysis> analysis;
  std::vector<std::optional<asking::Reason>> reasons;  // For asking Rocq about each spec.
};

// What is left to Rocq is not reported. A mere doubt is a reason only if `has_rocq` says so.
OwnTyping type_without_rocq(const std::vector<spec::Spec>& specs,
                            const std::function<bool()>& has_rocq, Diagnostics& diagnostics);

}  // namespace cocogen::pipeline
