#include "pipeline/prover.hpp"

#include <fmt/core.h>

namespace cocogen::pipeline {
namespace fs = std::filesystem;
namespace {

constexpr DiagnosticKind kRocqNotFound{"rocq-not-found", Outcome::RocqFailed};
constexpr DiagnosticKind kLibraryNotFound{"library-not-found", Outcome::RocqFailed};

}  // namespace

Prover Prover::with(LoadPath load_path) const {
  load_path.folder = fs::weakly_canonical(fs::absolute(load_path.folder));
  Prover extended = *this;
  extended.load_paths.push_back(std::move(load_path));
  return extended;
}

Process Prover::compilation(const fs::path& folder, const std::string& file_name) const {
  Process process{command, folder, time_limit};
  for (const LoadPath& path : load_paths) {
    process.command.insert(process.command.end(), {path.option, path.folder, path.name});
  }
  process.command.insert(process.command.end(), {"-q", "-color", "no", file_name});
  return process;
}

std::optional<Prover> find_prover(const ProverOptions& options, const Installation& installation,
                                  Diagnostics& diagnostics) {
  const bool named = !options.program.empty();
  std::optional<fs::path> program = find_program(named ? options.program : "coqc");
  if (!program && !named) program = find_program("rocq");
  if (!program) {
    diagnostics.report({kRocqNotFound,
                        {},
                        named ? fmt::format("there is no program `{}`", options.program)
                              : "Rocq was not found: neither `coqc` nor `rocq` is on the PATH",
                        "install Coq 8.16 or later, or name its compiler with `--rocq`"});
    return std::nullopt;
  }
  if (!fs::exists(installation.library() / "Version.vo")) {
    diagnostics.report(
        {kLibraryNotFound,
         {},
         fmt::format("the compiled library is not in `{}`", installation.library().string()),
         "run `make library` in cocogen's sources, or install cocogen again"});
    return std::nullopt;
  }
  Prover prover{{*program}, {}, options.time_limit};
  if (program->filename() == "rocq") prover.command.emplace_back("compile");
  prover.command.insert(prover.command.end(), options.arguments.begin(), options.arguments.end());
  for (const LoadPath& path : options.project_paths) {
    // A project may list a folder that its build has not made yet, and another copy of the library.
    if (fs::is_directory(path.folder) && path.name != "CHP") prover = prover.with(path);
  }
  prover.load_paths.push_back({"-Q", installation.library(), "CHP"});
  for (const LoadPath& path : options.load_paths) prover = prover.with(path);
  return prover;
}

}  // namespace cocogen::pipeline
