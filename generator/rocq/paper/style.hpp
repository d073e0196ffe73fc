#pragma once

#include "diagnostics/diagnostic.hpp"
#include "productivity/analysis.hpp"
#include "rocq/paper/vocabulary.hpp"
#include "rocq/sections.hpp"

// The Impl module as section 7.1 of the paper writes it.
namespace cocogen::rocq::paper {

// Writes one module's declarations, in order.
class Style {
 public:
  Style(const core::Module& module, const productivity::Analysis& analysis)
      : module_(module), analysis_(analysis), words_(module) {}

  // The declaration's part of the Impl module. It proves what `standard.signature` promises, so
  // the two styles have one module type. What the paper cannot express stays as in `standard`,
  // with a warning.
  gallina::Sentences impl(const core::Declaration& declaration, const Sections& standard,
                          Diagnostics& diagnostics);
  // What must stand before all of those.
  [[nodiscard]] gallina::Sentences opening() const;

  // For a sealed module, after its declarations.
  struct Seal {
    gallina::Sentences impl = {};      // For the end of the Impl module.
    gallina::Sentence signature = {};  // The module type, and what a CTT needs of a sealed type.
    std::string signature_name = {};
    gallina::Sentence after = {};  // The CTTs and the hints again, about the sealed names.
  };
  Seal seal();

 private:
  gallina::Sentences corecursive(const productivity::GroupAnalysis& group,
                                 const Sections& standard);
  gallina::Sentences plain(const productivity::GroupAnalysis& group, const Sections& standard);
  // Each member that has an input as a function between CTTs, from its `f_productive`.
  gallina::Sentences counterparts(const productivity::GroupAnalysis& group);

  const core::Module& module_;
  const productivity::Analysis& analysis_;
  Vocabulary words_;
};

// The point-free form of a definition's group on one line, or why it has none. Empty if the paper's
// style has nothing to prove of it.
std::string point_free(const productivity::GroupAnalysis& group,
                       const productivity::Analysis& analysis);

}  // namespace cocogen::rocq::paper
