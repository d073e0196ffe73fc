#pragma once

#include <optional>
#include <vector>

#include "diagnostics/diagnostic.hpp"
#include "pipeline/asking_options.hpp"
#include "pipeline/generated.hpp"
#include "productivity/analysis.hpp"
#include "rocq/options.hpp"
#include "spec/spec.hpp"

namespace cocogen::pipeline {

// Runs the stages in order, and keeps each one's result alive for those that point into it.
struct Compilation {
  // What could be read is typed, by Rocq where need be. The later stages run only if there has been
  // no error.
  Compilation(std::vector<spec::Spec> loaded, Diagnostics& diagnostics,
              const AskingOptions& options = {});
  Compilation(const Compilation&) = delete;
  Compilation& operator=(const Compilation&) = delete;

  // Empty after an error. `options.seal` applies to the named specs that no other imports.
  std::vector<GeneratedModule> emit(const rocq::Options& options, Diagnostics& diagnostics) const;

  std::vector<spec::Spec> specs;
  // For each spec, the user's compiled files that Rocq read when it was asked about it.
  std::vector<std::vector<std::filesystem::path>> libraries;
  std::vector<Printed> rewritten;  // For each input that is a Rocq file, the text to compile.
  core::Program program;
  std::optional<productivity::Analysis> analysis;
};

}  // namespace cocogen::pipeline
