#pragma once

#include <filesystem>
#include <vector>

#include "pipeline/output.hpp"
#include "spec/spec.hpp"

namespace cocogen::pipeline {

// Rules for make: each module in `folder` depends on its spec and on all that this imports, and
// the file at `path` on every spec. A module also depends on the `libraries` of its spec.
OutputFile depfile(const std::vector<spec::Spec>& specs,
                   const std::vector<std::vector<std::filesystem::path>>& libraries,
                   const std::filesystem::path& folder, const std::filesystem::path& path,
                   Diagnostics& diagnostics);

}  // namespace cocogen::pipeline
