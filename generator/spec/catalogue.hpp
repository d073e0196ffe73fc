#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "source/dependencies.hpp"

namespace cocogen::spec {

// Whether a file in a folder of inputs is one, by its extension.
bool has_input_extension(const std::filesystem::path& file);

// The contents, or a little more than the size limit, so that a huge file costs nothing.
std::string read_input(const std::filesystem::path& path, std::error_code& error);

// The names in a folder, sorted. Empty if it cannot be listed.
std::vector<std::string> names_in(const std::filesystem::path& folder);

// Finds the input whose output a `Require` names.
class Catalogue {
 public:
  // `prefix` is the logical path of the output folder.
  Catalogue(std::vector<std::filesystem::path> named, std::string prefix);

  // Looks among the named inputs, and then in each of `folders`.
  std::optional<std::filesystem::path> find(const source::Requirement& required,
                                            const std::vector<std::filesystem::path>& folders);

 private:
  const std::string& module_of(const std::filesystem::path& file);

  std::vector<std::filesystem::path> named_;
  std::string prefix_;
  std::map<std::filesystem::path, std::string> modules_;  // Empty for a file that is no input.
};

}  // namespace cocogen::spec
