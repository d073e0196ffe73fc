#pragma once

#include <cstddef>

#include "rocq/statements.hpp"

namespace cocogen::rocq {

// The proof of one dimension of a definition, with one rule for each step of its derivation. The
// goal must relate the definition's combinator form in the two environments.
gallina::Tactic certificate(const productivity::GroupAnalysis& group, const Statements& statements,
                            std::size_t dimension);

// What the certificates of a ranked group assume about a member.
gallina::Term induction_hypothesis(const core::Definition& member);

// Whether a ranked group is one coinductive value whose calls are all at lower levels. Its
// certificate then assumes just that two candidates agree at those.
bool is_contraction(const productivity::GroupAnalysis& group);

// A structural recursion on a list of codata is certified by induction on a bound on its length,
// as taking two lists apart in step hides from Rocq that a tail is smaller.
bool is_bounded_by_fuel(const productivity::GroupAnalysis& group);
// That bound, and the lemma that takes it.
gallina::Term fuel();
std::string bounded_lemma(const core::Definition& member);

}  // namespace cocogen::rocq
