#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "diagnostics/diagnostic.hpp"
#include "pipeline/generated.hpp"
#include "pipeline/goals.hpp"
#include "pipeline/prover.hpp"

namespace cocogen::pipeline {

// A module is skipped when one of its imports failed.
enum class Status { Verified, UpToDate, Failed, Skipped };

std::string_view to_string(Status status);

struct VerifyOptions {
  std::filesystem::path folder;  // Holds the modules' files.
  std::string prefix;
  unsigned jobs = 1;
  bool temporary = false;  // The folder is about to vanish, so messages do not point into it.
  std::function<void(const std::string& line)> progress = {};  // Never called twice at once.
  std::vector<std::size_t> only =
      {};  // If not empty, the positions of the modules to compile, with all that they need.
  // Gets what the sentences of each Rocq file print, such as `Print Assumptions`.
  std::function<void(const std::string& text)> printed = {};
  // If set, it gets the open goals of each module that has some, and they are not errors.
  std::function<void(const GeneratedModule&, const std::vector<Goal>&)> open_goals = {};
};

// Has Rocq compile each module after its imports, and gives each one's status.
std::vector<Status> verify(const std::vector<GeneratedModule>& modules, const Prover& prover,
                           const VerifyOptions& options, Diagnostics& diagnostics);

}  // namespace cocogen::pipeline
