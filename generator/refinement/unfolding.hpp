#pragma once

#include <optional>
#include <utility>
#include <vector>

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
  // Marks the branches that would stall, of each match on codata that the hypotheses speak of,
  // or that an outer match has taken apart.
  core::TermPtr rule_out(const core::TermPtr& body);

  [[nodiscard]] bool has_skipped_read() const { return reducer_.has_skipped_read(); }

 private:
  [[nodiscard]] bool is_in_hypotheses(const core::Term& subject) const;
  // The position of its constructor, if an outer match has shown that.
  [[nodiscard]] std::optional<std::size_t> known_constructor(const core::TermPtr& subject) const;
  [[nodiscard]] bool is_constrained(const core::Term& match) const;
  // As `map_live_parts`, with what each row's patterns show added to `matched_` meanwhile.
  core::TermPtr map_knowing(const core::TermPtr& term, const core::Change& change);
  // Null if the term shows no more than it did.
  core::TermPtr drive(const core::TermPtr& term);
  // The call with each argument that is a destructor of a known layer reduced. Null if none is.
  core::TermPtr with_fields_taken(const core::TermPtr& term);
  core::TermPtr drive_by_equation(const core::TermPtr& term);
  core::TermPtr drive_branches(const core::TermPtr& match);

  const core::Definition& definition_;
  const Members& members_;
  Reducer reducer_;
  std::vector<std::pair<core::TermPtr, std::size_t>> matched_;
  bool rewrites_;
  Members rewriting_;  // The functions whose bodies are being driven.
};

}  // namespace cocogen::refinement
