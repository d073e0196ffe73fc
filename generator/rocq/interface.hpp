#pragma once

#include <string>
#include <utility>

#include "rocq/sections.hpp"

namespace cocogen::rocq {

// Collects statements of the module type, each with what the implementation has for it.
class Interface {
 public:
  void signature(const gallina::Sentence& sentence) { sections_.signature.push_back(sentence); }
  void impl(const gallina::Sentence& sentence) { sections_.impl.push_back(sentence); }
  void both(const gallina::Sentence& sentence) {
    signature(sentence);
    impl(sentence);
  }

  // A lemma that the module type promises.
  void prove(const std::string& name, const gallina::Term& statement, const Span& span,
             const gallina::Tactic& proof) {
    signature(gallina::parameter(name, statement).at(span));
    impl(gallina::prove("Lemma", {name, {}, statement}, {gallina::step(proof)}).at(span));
  }

  Sections take() { return std::move(sections_); }

 private:
  Sections sections_;
};

}  // namespace cocogen::rocq
