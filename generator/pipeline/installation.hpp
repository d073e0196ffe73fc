#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace cocogen::pipeline {

// Where the program and the files that ship with it are. All paths are absolute.
struct Installation {
  std::filesystem::path program;
  std::filesystem::path rocq_path;  // Holds the folder CHP, as an entry of ROCQPATH would.
  std::filesystem::path ready_specs;

  [[nodiscard]] std::filesystem::path library() const;
  // The Rocq options that load the library.
  [[nodiscard]] std::vector<std::string> flags() const;
};

// Looks relative to the running program, so that an installation can be moved.
Installation find_installation(const std::string& invoked_as);

// One word for a POSIX shell. Quotes are added only where needed, so that `$(cocogen flags)` works.
std::string shell_word(const std::string& text);

}  // namespace cocogen::pipeline
