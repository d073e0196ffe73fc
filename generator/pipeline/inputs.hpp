#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "pipeline/prover.hpp"
#include "spec/load.hpp"

// From the folders on a command line to their files.
namespace cocogen::pipeline {

// Each operand that is a folder gives way to the specs and Rocq files under it, but for those
// under `output`.
std::vector<std::filesystem::path> input_files(const std::vector<std::string>& operands,
                                               const std::filesystem::path& output);

// The Rocq files under each folder, with the names that it gives them.
std::vector<spec::Theory> theories_under(const std::vector<LoadPath>& folders);

// What an earlier run has left in `output` and these inputs no longer give: generated modules, and
// compiled files with no source. Then the compiled files with no source under `theories`.
std::vector<std::filesystem::path> leftovers(const std::vector<spec::Spec>& specs,
                                             const std::filesystem::path& output,
                                             const std::vector<LoadPath>& theories);

}  // namespace cocogen::pipeline
