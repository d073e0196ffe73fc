#include "pipeline/prover.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "spec/catalogue.hpp"

namespace cocogen::pipeline {
namespace fs = std::filesystem;
namespace {

constexpr DiagnosticKind kRocqNotFound{"rocq-not-found", Outcome::RocqFailed};
constexpr DiagnosticKind kLibraryNotFound{"library-not-found", Outcome::RocqFailed};

// Whether `file` is compiled from a source whose name is also in `folder`.
bool is_copy(const fs::path& file, const fs::path& folder) {
  std::error_code absent;
  return file.extension() == ".vo" && fs::exists(folder / (file.stem() += ".v"), absent);
}

void link_other_libraries(const fs::path& from, const fs::path& folder) {
  std::error_code ignored;  // A link from an earlier call serves as well.
  for (const fs::path name : spec::names_in(from)) {
    if ((name.extension() == ".vo" && !is_copy(name, folder)) ||
        fs::is_directory(from / name, ignored)) {
      fs::create_symlink(from / name, folder / name, ignored);
    }
  }
}

}  // namespace

Prover Prover::with(LoadPath load_path) const {
  load_path.folder = fs::weakly_canonical(fs::absolute(load_path.folder));
  Prover extended = *this;
  extended.load_paths.push_back(std::move(load_path));
  return extended;
}

Prover Prover::with_modules(const fs::path& folder, const std::string& prefix,
                            bool temporary) const {
  Prover extended = with({"-Q", folder, prefix});
  LoadPath own = extended.load_paths.back();
  extended.load_paths.clear();
  for (const LoadPath& path : load_paths) {
    const bool gives_way =
        path.name == prefix && path.folder != own.folder && (temporary || path.from_project) &&
        std::ranges::any_of(spec::names_in(path.folder),
                            [&](const std::string& name) { return is_copy(name, own.folder); });
    if (!gives_way) {
      extended.load_paths.push_back(path);
    } else if (temporary) {
      link_other_libraries(path.folder, own.folder);
      if (path.option == "-R") own.option = path.option;
    }
  }
  extended.load_paths.push_back(own);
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
