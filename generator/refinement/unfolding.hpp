#pragma once

#include "refinement/reduction.hpp"

namespace cocogen::refinement {

// Unfolds the functions that a body gives its recursive calls to, as far as shows a first layer.
// `bind (trigger e) k` becomes `Vis e (fun x => bind (Ret x) k)`, where `k` is under a constructor.
class Unfolder {
 public:
  Unfolder(const core::Definition& definition, const std::set<const core::Definition*>& members,
           const productivity::Analysis& earlier)
      : definition_(definition), members_(members), reducer_(members, earlier) {}

  // One layer more at each place. Gives `body` itself if there is nothing to unfold.
  core::TermPtr unfold(const core::TermPtr& body);
  // Marks the branches that would stall, of each match on an arg that the hypotheses speak of.
  core::TermPtr rule_out(const core::TermPtr& body);

 private:
  [[nodiscard]] bool has_call(const core::TermPtr& term) const;
  [[nodiscard]] bool is_constrained(const core::Term& match) const;
  // Null if the term shows no more than it did.
  core::TermPtr drive(const core::TermPtr& term);
  core::TermPtr drive_branches(const core::TermPtr& match);

  const core::Definition& definition_;
  const std::set<const core::Definition*>& members_;
  Reducer reducer_;
};

}  // namespace cocogen::refinement
