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
  [[nodiscard]] Process compilation(const std::filesystem::path& folder,
                                    const std::string& file_name) const;
};

// Reports an error unless both Rocq and the compiled library are there.
std::optional<Prover> find_prover(const ProverOptions& options, const Installation& installation,
                                  Diagnostics& diagnostics);

}  // namespace cocogen::pipeline
