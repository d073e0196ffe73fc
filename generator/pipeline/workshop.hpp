#pragma once

#include <optional>
#include <set>
#include <vector>

#include "pipeline/files.hpp"
#include "pipeline/generated.hpp"
#include "pipeline/prover.hpp"
#include "pipeline/verify.hpp"

namespace cocogen::pipeline {

// Compiles what an input requires, so that Rocq can be asked about the input before the run has
// written anything.
class Workshop {
 public:
  // What may be done in the output folder. The rest is done in a temporary one.
  enum class Access { Read, Compile, Write };

  // `output.folder` is empty if the command has none.
  Workshop(VerifyOptions output, Access access) : output_(std::move(output)), access_(access) {}

  // `earlier` has the run's modules before the input. The result loads those at the positions
  // `needed`, and the output folder's other modules. Nothing after an error.
  std::optional<Prover> prepare(const std::vector<std::size_t>& needed,
                                const std::vector<GeneratedModule>& earlier, const Prover& prover,
                                Diagnostics& diagnostics);
  [[nodiscard]] bool has_compiled(const std::filesystem::path& file) const {
    return compiled_.contains(file);
  }

 private:
  [[nodiscard]] VerifyOptions in_scratch(const std::vector<GeneratedModule>& earlier);

  VerifyOptions output_;
  Access access_;
  std::optional<TemporaryFolder> scratch_;
  std::set<std::filesystem::path> compiled_;
};

}  // namespace cocogen::pipeline
