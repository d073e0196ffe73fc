#pragma once

#include "refinement/reduction.hpp"

namespace cocogen::refinement {

// Unfolds the functions that a body gives its recursive calls to, as far as shows a first layer.
// `bind (trigger e) k` becomes `Vis e (fun x => bind (Ret x) k)`, where `k` is under a constructor.
class Unfolder {
 public:
  // With `rewrites`, it also unfolds a function that does not compute, by its equation.
  Unfolder(const core::Definition& definition, const Members& members,
           const productivity::Analysis& earlier, bool rewrites)
      : definition_(definition),
        members_(members),
        reducer_(members, earlier),
        rewrites_(rewrites) {}

  // One layer more at each place. Gives `body` itself if there is nothing to unfold.
  core::TermPtr unfold(const core::TermPtr& body);
  // Marks the branches that would stall, of each match on an arg that the hypotheses speak of.
  core::TermPtr rule_out(const core::TermPtr& body);

 private:
  [[nodiscard]] bool is_constrained(const core::Term& match) const;
  // Null if the term shows no more than it did.
  core::TermPtr drive(const core::TermPtr& term);
  core::TermPtr drive_by_equation(const core::TermPtr& term);
  core::TermPtr drive_branches(const core::TermPtr& match);

  const core::Definition& definition_;
  const Members& members_;
  Reducer reducer_;
  bool rewrites_;
  Members rewriting_;  // The functions whose bodies are being driven.
};

}  // namespace cocogen::refinement
