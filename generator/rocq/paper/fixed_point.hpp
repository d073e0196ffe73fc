#pragma once

#include <cstddef>
#include <string>

#include "rocq/knot.hpp"
#include "rocq/paper/forms.hpp"

namespace cocogen::rocq::paper {

// A corecursive group as the fixed point of its point-free form, and the proofs that follow.
class FixedPoint {
 public:
  // Throws Inexpressible.
  FixedPoint(const productivity::GroupAnalysis& group, const productivity::Analysis& analysis,
             Vocabulary& words);

  [[nodiscard]] const Knot& knot() const { return knot_; }

  // After the `fF`s: the form, the proofs that it is those, the obligation, and the members.
  gallina::Sentences definitions();
  // `f_eq`.
  gallina::Sentences equation(std::size_t member);
  // The proofs of `f_unique` and `f_productive`.
  gallina::Tactic uniqueness(std::size_t member);
  gallina::Tactic productivity();

 private:
  using Term = gallina::Term;

  [[nodiscard]] bool is_second_order() const { return form_.recursion.is_second_order; }
  // Whether the member is the fixed point itself, and needs no wrapping.
  [[nodiscard]] bool is_direct() const;
  // A member's args that are fixed, or those that are not.
  [[nodiscard]] gallina::Binders args(std::size_t member, bool fixed) const;
  [[nodiscard]] gallina::Binders explicit_args(std::size_t member, bool fixed) const;
  // The params and the fixed args.
  [[nodiscard]] gallina::Binders outer() const;
  [[nodiscard]] Term at_outer(const std::string& generated) const;
  [[nodiscard]] std::string fixed_point_name() const;
  // The theorem's name, with this suffix.
  Term theorem(const std::string& suffix);

  // The type on which the form acts.
  Term carrier();
  // Functions for the members, each given all its args, as one value of that type.
  Term packed_members(const std::function<Term(std::size_t, const gallina::Terms&)>& member);
  // A member at its own args, from such a value.
  [[nodiscard]] Term member_of(const Term& all, std::size_t member) const;
  // An equation of two such values, at a member and its args.
  Term at_member(const Term& equation, std::size_t member);

  gallina::Sentence sameness(std::size_t member);
  gallina::Sentence seed();
  gallina::Sentences obligation();
  gallina::Sentence fixed_lemma();

  Knot knot_;
  Vocabulary& words_;
  GeneratingForm form_;
  core::Terms seeds_;
};

}  // namespace cocogen::rocq::paper
