#pragma once

#include "core/program.hpp"
#include "gallina/sentence.hpp"
#include "productivity/analysis.hpp"
#include "rocq/laws/names.hpp"
#include "rocq/laws/termination.hpp"

namespace cocogen::rocq {

struct LawSentences {
  // Equations, and the entries that the tactics of `CHP.Coinduction` look up. They use only public
  // names, so they may follow a sealed module, and they may stand in a section.
  gallina::Sentences laws;
  // For `autorewrite`. These must stand outside every section.
  gallina::Sentences hints;
};

// What proofs about a module's types and definitions use. docs/proofs.md lists it.
class Laws {
 public:
  // `defined` has the user's names that the module does not show, such as a Rocq file's lemmas.
  Laws(const core::Module& module, const productivity::Analysis& analysis,
       const DeclaredNames& declared, std::set<std::string> defined = {})
      : analysis_(analysis), names_(module, declared, std::move(defined)) {}

  // The declaration must have been added to `declared`.
  LawSentences of(const core::Declaration& declaration);

 private:
  const productivity::Analysis& analysis_;
  laws::Names names_;
  laws::Termination termination_;
};

}  // namespace cocogen::rocq
