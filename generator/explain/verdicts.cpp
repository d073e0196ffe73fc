#include "explain/verdicts.hpp"

#include <fmt/core.h>

#include "explain/words.hpp"
#include "productivity/conditions.hpp"

namespace cocogen::explain {
namespace {

using productivity::Condition;

std::string condition_text(const Condition& condition, const core::Definition& definition) {
  const auto words = [&](const productivity::Depth& depth) {
    return words_for(depth, 0, definition);
  };
  switch (condition.kind) {
    case Condition::Kind::EarlierLevel:
      return fmt::format("`{}` is settled to depth {} before `{}` is to depth {}",
                         condition.callee->name, words(condition.depth), definition.name,
                         level_name(definition));
    case Condition::Kind::Demand:
      return fmt::format("{} <= {}", words(condition.depth), words(condition.limit));
    case Condition::Kind::Measure:
      return fmt::format("the measure falls at the call of `{}`", condition.callee->name);
    case Condition::Kind::RuledOut:
      return "the hypotheses rule out the branch that makes a call before it gives a layer";
    case Condition::Kind::Hypotheses:
      break;
  }
  return fmt::format("the call meets what `{}` assumes", condition.callee->name);
}

}  // namespace

Verdict verdict_of(const productivity::GroupAnalysis& group, const productivity::Member& member) {
  const core::Definition& definition = *member.definition;
  Verdict verdict{definition.module->name, definition.name,
                  group.rule != productivity::GroupAnalysis::Rule::Refused, group.reason};
  if (!verdict.accepted) return verdict;
  for (const Condition& condition : productivity::conditions(group, member)) {
    verdict.conditions.push_back({condition.span, condition_text(condition, definition)});
  }
  return verdict;
}

std::vector<Verdict> verdicts(const productivity::Analysis& analysis) {
  std::vector<Verdict> all;
  for (const auto& group : analysis.groups()) {
    for (const productivity::Member& member : group->members)
      all.push_back(verdict_of(*group, member));
  }
  return all;
}

}  // namespace cocogen::explain
