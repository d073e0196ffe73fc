#pragma once

#include <memory>
#include <string>
#include <vector>

#include "gallina/term.hpp"

// Ltac as trees.
namespace cocogen::gallina {

struct TacticNode;

// Immutable, and cheap to copy. The default is the empty tactic, which sequences leave out.
class Tactic {
 public:
  Tactic() = default;
  explicit Tactic(TacticNode node);

  [[nodiscard]] bool empty() const { return node_ == nullptr; }
  [[nodiscard]] const TacticNode& node() const { return *node_; }
  // Rocq's errors inside the result are reported at `span`.
  [[nodiscard]] Tactic at(const Span& span) const;

 private:
  std::shared_ptr<const TacticNode> node_;
};
using Tactics = std::vector<Tactic>;

// A tactic's name, then its arguments and keywords: `run(name("destruct"), x, token("as"), p)`.
Tactic run(Terms words);
template <class... Arguments>
Tactic run(const Term& tactic, const Arguments&... arguments) {
  return run(terms(tactic, arguments...));
}

Tactic exact(const Term& proof);
Tactic refine(const Term& proof);
// Empty if there is no pattern.
Tactic intros(const Terms& patterns);

// `a; b`. As in Ltac, a sequence inside another is part of it, unless it is `grouped`.
Tactic then(Tactics tactics);
// `tactic; [ a | b ]`: one of `goals` for each goal that the sequence so far leaves.
Tactic then_each(const Tactic& tactic, Tactics goals);
Tactic grouped(const Tactic& tactic);
// `first [ a | b ]`
Tactic first(Tactics choices);
// `a || b`
Tactic or_else(Tactics choices);
// `try`, `repeat` or the like, before a tactic.
Tactic tactical(std::string keyword, const Tactic& tactic);
// `let name := value in body`
Tactic let(std::string name, const Term& value, const Tactic& body);

struct GoalRow {
  Term conclusion;
  Tactic tactic;
};
// `lazymatch goal with |- conclusion => tactic ... end`
Tactic by_goal(std::vector<GoalRow> rows);

}  // namespace cocogen::gallina
