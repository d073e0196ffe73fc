#pragma once

#include <filesystem>
#include <vector>

#include "diagnostics/diagnostic.hpp"
#include "spec/spec.hpp"

namespace cocogen::spec {

// An ordinary Rocq file of the user's, which is compiled where it is.
struct Theory {
  std::filesystem::path file;
  std::string library;  // Its full name in Rocq.
};

struct LoadOptions {
  std::filesystem::path ready_folder;  // For imports that are a bare name, such as `stream`.
  std::string prefix = "Gen";          // The logical path of the output folder.
  std::vector<Theory> theories = {};
};

// Reads the named inputs, those that they import or require, and the theories. Each comes once,
// after all that it needs.
std::vector<Spec> load(const std::vector<std::filesystem::path>& paths, const LoadOptions& options,
                       Diagnostics& diagnostics);

// The positions of the inputs that this one needs, directly or not, in order.
std::vector<std::size_t> all_needs(const std::vector<Spec>& specs, std::size_t position);

}  // namespace cocogen::spec
