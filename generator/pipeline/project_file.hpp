#pragma once

#include <filesystem>
#include <optional>
#include <string_view>
#include <vector>

#include "pipeline/prover.hpp"

// `_RocqProject` and `_CoqProject` files, of which only the load paths matter here.
namespace cocogen::pipeline {

// The one in the input's folder, or in the nearest above it that has one.
std::optional<std::filesystem::path> nearest_project_file(const std::filesystem::path& input);

// The `-Q` and `-R` entries of a file in `folder`, in order.
std::vector<LoadPath> read_load_paths(std::string_view text, const std::filesystem::path& folder);

}  // namespace cocogen::pipeline
