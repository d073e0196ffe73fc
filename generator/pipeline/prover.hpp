#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "diagnostics/diagnostic.hpp"
#include "pipeline/installation.hpp"
#include "pipeline/process.hpp"

namespace cocogen::pipeline {

// Rocq's `-Q folder name` or `-R folder name`.
struct LoadPath {
  std::string option;
  std::filesystem::path folder;
  std::string name;
  bool from_project = false;  // Read from a project file, not asked for.
};

struct ProverOptions {
  std::string program;                  // If empty, `coqc` or else `rocq`.
  std::vector<LoadPath> project_paths;  // Any other mapping of a folder wins over these.
  std::vector<LoadPath> load_paths;
  std::vector<std::string> arguments;
  Seconds time_limit{600};  // For each file.
};

// Rocq's compiler, set up to load the library and the user's development.
struct Prover {
  std::vector<std::string> command;
  std::vector<LoadPath> load_paths;  // With absolute folders.
  Seconds time_limit;

  [[nodiscard]] Prover with(LoadPath load_path) const;
  // Adds a folder of generated modules. Rocq 9 refuses a name that two folders have, so one with
  // older copies of those modules is dropped. A `temporary` folder gets links to the rest of it.
  [[nodiscard]] Prover with_modules(const std::filesystem::path& folder, const std::string& prefix,
                                    bool temporary) const;
  [[nodiscard]] Process compilation(const std::filesystem::path& folder,
                                    const std::string& file_name) const;
};

// Reports an error unless both Rocq and the compiled library are there.
std::optional<Prover> find_prover(const ProverOptions& options, const Installation& installation,
                                  Diagnostics& diagnostics);

}  // namespace cocogen::pipeline
