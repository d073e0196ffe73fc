#pragma once

#include <cstddef>
#include <optional>

#include "core/substitution.hpp"
#include "productivity/analysis.hpp"
#include "refinement/replacement.hpp"

namespace cocogen::refinement {

// Reduces the head of a term as Rocq's conversion does, so that Rocq can confirm each step by
// `eq_refl`. It unfolds only what computes there, and never a member of the group.
class Reducer {
 public:
  Reducer(const Members& members, const productivity::Analysis& earlier)
      : members_(members), earlier_(earlier) {}

  // A term that converts to this one, with nothing left to do at its head.
  core::TermPtr head(const core::TermPtr& term);
  // If the term is a call of a `CoFixpoint`: its body, which has the same first layer. Else null.
  core::TermPtr unfolded(const core::TermPtr& term);

  struct Rewritten {
    core::TermPtr exposed;  // It converts to the term, and shows the call.
    core::TermPtr by;       // The same with the function's body in place of the call.
    const core::Definition* function;
  };
  // If the term is a call that does not compute but has an equation, or gives one to functions
  // that read it layer by layer. The `excluded` functions are left alone.
  std::optional<Rewritten> rewritten(const core::TermPtr& term, const Members& excluded);

  struct Commuted {
    core::TermPtr exposed;   // It converts to the term, and shows the stuck match.
    core::TermPtr by_cases;  // That match, with the rest of the term inside each branch.
  };
  // If the term takes apart or applies a match that is stuck.
  std::optional<Commuted> commuted(const core::TermPtr& term);

  // Whether some step has left out what evaluation computes, such as the second half of a test.
  [[nodiscard]] bool has_skipped_read() const { return has_skipped_read_; }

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
  // Whether it is data that takes a recursive call to compute.
  [[nodiscard]] bool reads_group(const core::TermPtr& field) const;
  Fit fit(const core::TermPtr& pattern, const core::TermPtr& value, const core::Term& match,
          core::Substitution& bound);

  const Members& members_;
  const productivity::Analysis& earlier_;
  bool has_skipped_read_ = false;
  std::size_t steps_left_ = 4000;  // After these it leaves terms as they are.
};

}  // namespace cocogen::refinement
