#pragma once

#include <filesystem>
#include <vector>

#include "pipeline/installation.hpp"
#include "pipeline/output.hpp"

namespace cocogen::pipeline {

// The files that `init` starts a project with. None may replace a file that is there.
std::vector<OutputFile> new_project(const std::filesystem::path& folder,
                                    const Installation& installation);

}  // namespace cocogen::pipeline
