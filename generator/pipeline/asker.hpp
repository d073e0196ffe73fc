#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "asking/reasons.hpp"
#include "asking/session.hpp"
#include "pipeline/asking_options.hpp"
#include "rocq/module.hpp"

namespace cocogen::pipeline {

// Has one Rocq process elaborate the specs of a run that our own typing cannot. A Rocq
// file gets a process of its own, as does a spec that needs one compiled.
class Asker {
 public:
  Asker(const AskingOptions& options, const std::vector<spec::Spec>& specs, core::Program& program,
        productivity::Analysis& analysis)
      : options_(options),
        specs_(specs),
        program_(program),
        analysis_(analysis),
        writer_(analysis),
        workshop_(options.output, options.access) {}

  // Fills the spec's module, which has only its header. Its imports have been analysed. Gives the
  // compiled libraries of the user's that Rocq has read for it. Throws Unanswered.
  std::vector<std::filesystem::path> ask(std::size_t position, const asking::Reason& reason,
                                         Diagnostics& diagnostics);

  // The same for a Rocq file, which is also analysed. `text` gets what is to be compiled.
  std::vector<std::filesystem::path> rewrite(std::size_t position, Printed& text,
                                             Diagnostics& diagnostics);

 private:
  [[nodiscard]] bool needs_compiled(std::size_t position) const;
  void write_up_to(std::size_t position);
  bool start(std::size_t position, const asking::Reason& reason, Diagnostics& diagnostics);
  bool load(std::size_t position, const Printed& text, Diagnostics& diagnostics);
  Printed text_of(std::size_t position);
  std::vector<std::filesystem::path> libraries();
  std::vector<std::filesystem::path> attempt(std::size_t position, const asking::Reason& reason,
                                             Diagnostics& diagnostics);
  bool may_need_whole_imports(std::size_t position, const Diagnostic& error);

  const AskingOptions& options_;
  const std::vector<spec::Spec>& specs_;
  core::Program& program_;
  productivity::Analysis& analysis_;
  rocq::ModuleWriter writer_;
  Workshop workshop_;
  std::vector<GeneratedModule> written_;  // The first modules of the run, for the workshop.
  std::map<std::size_t, Printed> texts_;  // Of the imports so far.
  std::optional<Prover> prover_;
  bool outlines_ = false;  // Imports are loaded without their proofs, and do not compute.
  std::unique_ptr<asking::Session> session_;
  asking::Session::State empty_ = 0;
  bool is_shared_ = false;  // The session serves any spec that needs nothing compiled.
};

}  // namespace cocogen::pipeline
