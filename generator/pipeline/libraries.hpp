#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "pipeline/prover.hpp"

// Compiled libraries, and their files.
namespace cocogen::pipeline {

// Has Rocq, running in `folder`, load the libraries of these full names. Gives every file that they
// and all that they rest on could have come from, or nothing if Rocq cannot load them.
std::optional<std::vector<std::filesystem::path>> libraries_under(
    const std::vector<std::string>& names, const Prover& prover,
    const std::filesystem::path& folder);

// The same files, from what `Print Libraries` and then `Print LoadPath` print.
std::vector<std::filesystem::path> library_files(const std::string& printed);

// Removes what Rocq makes of the source file `source`.
void remove_compiled(const std::filesystem::path& source);

}  // namespace cocogen::pipeline
