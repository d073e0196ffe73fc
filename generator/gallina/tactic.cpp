#include "gallina/tactic.hpp"

#include <utility>

#include "gallina/nodes.hpp"

namespace cocogen::gallina {
namespace {

template <class Node>
Tactic make(Node node) {
  return Tactic(TacticNode{std::move(node)});
}

}  // namespace

Tactic::Tactic(TacticNode node) : node_(std::make_shared<const TacticNode>(std::move(node))) {}

Tactic Tactic::at(const Span& span) const {
  return empty() || !span.file ? *this : make(node::Marked<Tactic>{*this, span});
}

Tactic run(Terms words) {
  return make(node::Call{std::move(words)});
}

Tactic exact(const Term& proof) {
  return run(name("exact"), proof);
}

Tactic refine(const Term& proof) {
  return run(name("refine"), proof);
}

Tactic intros(const Terms& patterns) {
  return terms(patterns).empty() ? Tactic() : run(name("intros"), patterns);
}

Tactic then(Tactics tactics) {
  std::erase_if(tactics, [](const Tactic& tactic) { return tactic.empty(); });
  if (tactics.size() <= 1) return tactics.empty() ? Tactic() : tactics.front();
  return make(node::Sequence{std::move(tactics)});
}

Tactic then_each(const Tactic& tactic, Tactics goals) {
  if (goals.size() <= 1) return then(list_of<Tactic>(tactic, goals));
  return then({tactic, make(node::Branches{"", std::move(goals)})});
}

Tactic grouped(const Tactic& tactic) {
  return tactic.empty() || as<node::Sequence>(tactic) == nullptr ? tactic : tactical("", tactic);
}

Tactic first(Tactics choices) {
  return make(node::Branches{"first", std::move(choices)});
}

Tactic or_else(Tactics choices) {
  return make(node::OrElse{std::move(choices)});
}

Tactic tactical(std::string keyword, const Tactic& tactic) {
  return make(node::Tactical{std::move(keyword), tactic});
}

Tactic let(std::string name, const Term& value, const Tactic& body) {
  return make(node::TacticLet{std::move(name), value, body});
}

Tactic by_goal(std::vector<GoalRow> rows) {
  return make(node::ByGoal{std::move(rows)});
}

}  // namespace cocogen::gallina
