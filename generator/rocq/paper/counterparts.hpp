#pragma once

#include "productivity/group.hpp"
#include "rocq/paper/rates.hpp"

// A definition `f` as the function `fC` between CTTs, and the two ways between its productivity
// and `f_productive`.
namespace cocogen::rocq::paper {

class Counterpart {
 public:
  // `signature` has an input.
  Counterpart(const Statements& member, Signature signature, Vocabulary& words);

  [[nodiscard]] gallina::Sentence definition() const;
  // `fC_productive`, with no proof.
  [[nodiscard]] gallina::Clause statement() const;
  [[nodiscard]] gallina::Sentence hint() const;
  // That lemma, at the params and the data.
  [[nodiscard]] gallina::Term lemma() const { return applied(lemma_); }
  // The function, the lemma and the hint, with a proof from `f_productive`.
  [[nodiscard]] gallina::Sentences from_levels() const;

 private:
  // The params, and the args that are not in the input.
  [[nodiscard]] gallina::Binders given() const;
  [[nodiscard]] gallina::Term applied(const std::string& function) const;
  [[nodiscard]] gallina::Term productivity(const Ctt& result, std::size_t& component) const;
  [[nodiscard]] gallina::Term proof(const Ctt& result, std::size_t& component) const;
  [[nodiscard]] gallina::Term by_levels(const Ctt& result, std::size_t& component) const;

  const Statements& member_;
  const core::Definition& definition_;
  Signature signature_;
  Vocabulary& words_;
  std::string name_;
  std::string lemma_;
};

// Proves the statement of `f_productive`. `productive` is about a function of `input`, which may
// hold data too, and mentions the other args by their names.
gallina::Tactic to_levels(const Statements& member, const Signature& input,
                          const gallina::Term& productive, Vocabulary& words);

}  // namespace cocogen::rocq::paper
