#pragma once

#include <cstddef>
#include <optional>
#include <set>

#include "core/substitution.hpp"
#include "productivity/analysis.hpp"

namespace cocogen::refinement {

// Reduces the head of a term as Rocq's conversion does, so that Rocq can confirm each step by
// `eq_refl`. It unfolds only what computes there, and never a member of the group.
class Reducer {
 public:
  Reducer(const std::set<const core::Definition*>& members, const productivity::Analysis& earlier)
      : members_(members), earlier_(earlier) {}

  // A term that converts to this one, with nothing left to do at its head.
  core::TermPtr head(const core::TermPtr& term);
  // If the term is a call of a `CoFixpoint`: its body, which has the same first layer. Else null.
  core::TermPtr unfolded(const core::TermPtr& term);

  struct Commuted {
    core::TermPtr exposed;   // It converts to the term, and shows the stuck match.
    core::TermPtr by_cases;  // That match, with the rest of the term inside each branch.
  };
  // If the term takes apart or applies a match that is stuck.
  std::optional<Commuted> commuted(const core::TermPtr& term);

 private:
  enum class Fit { No, Unknown, Yes };
  enum class Unfolds { Never, Always, OnConstructor, WhenForced };

  [[nodiscard]] Unfolds how_it_unfolds(const core::Application& call) const;
  bool spend();
  // Null if there is none.
  core::TermPtr step(const core::TermPtr& term);
  core::TermPtr step_call(const core::TermPtr& term);
  core::TermPtr step_match(const core::Term& match);
  // The head of a term whose first layer is asked for.
  core::TermPtr forced(const core::TermPtr& term);
  Fit fit(const core::TermPtr& pattern, const core::TermPtr& value, const core::Term& match,
          core::Substitution& bound);

  const std::set<const core::Definition*>& members_;
  const productivity::Analysis& earlier_;
  std::size_t steps_left_ = 4000;  // After these it leaves terms as they are.
};

// Whether the term applies a constructor of a coinductive type.
bool gives_layer(const core::TermPtr& term);

}  // namespace cocogen::refinement
