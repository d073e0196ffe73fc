#pragma once

#include <utility>
#include <vector>

#include "gallina/tactic.hpp"

namespace cocogen::rocq {

// A proof term, and a tactic for each of its holes that unification does not fill, in order.
struct Proof {
  gallina::Term term;
  gallina::Tactics goals = {};
  bool is_hole = false;

  static Proof by(const gallina::Tactic& tactic) { return {gallina::hole(), {tactic}, true}; }

  Proof operator()(const std::vector<Proof>& arguments) const {
    gallina::Terms terms;
    gallina::Tactics all = goals;
    for (const Proof& argument : arguments) {
      terms.push_back(argument.term);
      all.insert(all.end(), argument.goals.begin(), argument.goals.end());
    }
    return {term(terms), std::move(all)};
  }

  [[nodiscard]] Proof assuming(const gallina::Terms& names) const {
    return {gallina::fun({gallina::binder(names)}, term), goals};
  }

  [[nodiscard]] gallina::Tactic tactic() const {
    return is_hole ? goals.front() : gallina::then_each(gallina::refine(term), goals);
  }
};

inline Proof by_lemma(const gallina::Term& lemma, const std::vector<Proof>& arguments) {
  return Proof{lemma}(arguments);
}

}  // namespace cocogen::rocq
