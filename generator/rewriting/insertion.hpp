#pragma once

#include <optional>
#include <string>
#include <vector>

#include "asking/naming.hpp"
#include "core/program.hpp"
#include "gallina/printer.hpp"
#include "rewriting/renaming.hpp"
#include "rewriting/rewrite.hpp"
#include "rocq/emitter.hpp"
#include "rocq/laws/laws.hpp"

namespace cocogen::rewriting {

// Text for the middle of a user's file.
struct Insertion {
  Printed text;
  Printed trusting;  // The same with no opaque proofs, which Rocq runs faster outside a section.
  Printed hints;     // To follow the outermost section around it, or else itself.
  gallina::LibraryFiles libraries;
};

// What a replaced sentence had beside its equations.
struct Replaced {
  std::vector<std::string> names;
  Printed prefix;  // Its attributes, and words such as `Local`.
  bool is_let = false;
  std::vector<Printed> notations;        // The clauses of its `where`.
  bool has_automatic_implicits = false;  // `Set Implicit Arguments` is in force.
};

// Lays out the emitter's sentences for a file that has flags, sections and names of its own.
//
// They go in a section that restores Rocq's defaults. Only the sentence that defines a replaced
// name stands outside it, so that the name gets the implicit arguments that it would have had.
class InsertionWriter {
 public:
  InsertionWriter(const Context& context, const core::Module& module, asking::Taken taken);

  InsertionWriter(const InsertionWriter&) = delete;
  InsertionWriter& operator=(const InsertionWriter&) = delete;

  Insertion write(const std::vector<core::Declaration>& declarations,
                  const std::optional<Replaced>& replaced);

  // Names that gave way since the mark may be generated again as they are.
  [[nodiscard]] const Renaming& renaming() const { return renaming_; }
  void restore(Renaming renaming) { renaming_ = std::move(renaming); }

 private:
  void give_way(const gallina::Sentences& sentences, const std::vector<std::string>& own);
  Printed print(const gallina::Sentences& sentences, Insertion& insertion,
                std::size_t indent = 0) const;
  void add_section(const std::string& name, const gallina::Sentences& body,
                   Insertion& insertion) const;
  void add_definition(const gallina::Sentence& sentence, const Replaced& replaced,
                      Insertion& insertion) const;

  rocq::Emitter& emitter_;
  rocq::DeclaredNames names_;
  rocq::Laws laws_;
  rocq::Options options_;
  asking::Taken taken_;
  Renaming renaming_;
};

}  // namespace cocogen::rewriting
