#include "pipeline/workshop.hpp"

#include <algorithm>

#include "pipeline/output.hpp"
#include "spec/catalogue.hpp"

namespace cocogen::pipeline {
namespace fs = std::filesystem;

std::optional<Prover> Workshop::prepare(const std::vector<std::size_t>& needed,
                                        const std::vector<GeneratedModule>& earlier,
                                        const Prover& prover, Diagnostics& diagnostics) {
  if (needed.empty()) {
    const bool has_output = fs::is_directory(output_.folder);
    return has_output ? prover.with_modules(output_.folder, output_.prefix, output_.temporary)
                      : prover;
  }
  const bool is_written = std::ranges::all_of(needed, [&](std::size_t i) {
    return read_file(earlier[i].path(output_.folder)) == earlier[i].printed.text;
  });
  const bool in_place = access_ == Access::Write || (access_ == Access::Compile && is_written);
  VerifyOptions options = in_place ? output_ : in_scratch(earlier);
  options.only = needed;

  std::vector<OutputFile> files;
  for (const std::size_t i : needed) {
    if (!earlier[i].is_theory()) files.push_back(file_of(earlier[i], options.folder));
    compiled_.insert(fs::weakly_canonical(fs::absolute(earlier[i].path(options.folder))) += "o");
  }
  Diagnostics found;
  write_all(files, found);
  if (!found.failed()) verify(earlier, prover, options, found);
  // Rocq's warnings about a temporary copy come again for the real one.
  for (const Diagnostic& diagnostic : found.all()) {
    if (in_place || diagnostic.kind.outcome != Outcome::Done) diagnostics.report(diagnostic);
  }
  if (found.failed()) return std::nullopt;
  return prover.with_modules(options.folder, options.prefix, options.temporary);
}

VerifyOptions Workshop::in_scratch(const std::vector<GeneratedModule>& earlier) {
  if (!scratch_) {
    scratch_.emplace();
    // Compiling a module of this run replaces its link, and never what that leads to.
    for (const fs::path name :
         output_.folder.empty() ? std::vector<std::string>() : spec::names_in(output_.folder)) {
      const bool is_ours =
          std::ranges::count(earlier, name.stem().string(), &GeneratedModule::name) > 0;
      if (name.extension() == ".vo" && !is_ours)
        fs::create_symlink(fs::absolute(output_.folder / name), scratch_->path() / name);
    }
  }
  return {.folder = scratch_->path(),
          .prefix = output_.prefix,
          .jobs = output_.jobs,
          .temporary = true};
}

}  // namespace cocogen::pipeline
