#include "productivity/conditions.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "productivity/auxiliary.hpp"
#include "productivity/bounds.hpp"

namespace cocogen::productivity {
namespace {

using Kind = Condition::Kind;

void add_hypotheses(const Step& step, std::vector<Condition>& all) {
  const auto* const call = step.rule == Step::Rule::Node && step.node != nullptr
                               ? std::get_if<combinators::Call>(&step.node->is)
                               : nullptr;
  if (step.rule == Step::Rule::Node && step.node != nullptr &&
      std::holds_alternative<combinators::RuledOut>(step.node->is)) {
    all.push_back({Kind::RuledOut, step.node->span});
  }
  if (call != nullptr && call->definition != nullptr) {
    const auto is_left_open = [](const combinators::Witness& each) { return !each.body; };
    if (!call->definition->hypotheses.empty() || call->definition->domain ||
        std::ranges::any_of(call->witnesses, is_left_open)) {
      all.push_back({Kind::Hypotheses, step.node->span, call->definition});
    }
  }
  for (const auto* steps : {&step.children, &step.witnesses}) {
    for (const Step& inner : *steps) add_hypotheses(inner, all);
  }
}

void add_demands(const Dimension& dimension, std::vector<Condition>& all) {
  for (const Input& input : dimension.derivation.inputs) {
    const Depth limit = input.provided ? input.provided->depth : 0;
    for (const Access& access : input.accesses) {
      const bool is_open =
          access.depth.has_atoms() || limit.has_atoms() || !access.context.positive.empty();
      const Number first = std::max(access.context.first, first_level(dimension.shape));
      if (is_open && !is_certainly_at_most(access.depth, limit, first)) {
        all.push_back({Kind::Demand, access.span, nullptr, access.depth, limit});
      }
    }
  }
}

void add_calls(const GroupAnalysis& group, const Dimension& dimension,
               std::vector<Condition>& all) {
  for (const MemberCall& made : dimension.derivation.calls) {
    const Access& access = made.access;
    const core::Definition* const callee = made.call->definition;
    const bool is_measured = std::ranges::count(group.measured, &made) > 0;
    if (is_measured) all.push_back({Kind::Measure, access.span, callee});
    if (!access.depth.has_atoms() && access.context.positive.empty()) continue;
    const Depth round = group.member(*callee).dimensions[made.component].round.at(access.depth);
    const Number first = std::max(access.context.first, first_level(dimension.shape));
    if (!is_certainly_at_most(is_measured ? round : succ(round), dimension.round, first)) {
      all.push_back({Kind::EarlierLevel, access.span, callee, access.depth});
    }
  }
}

}  // namespace

std::vector<Condition> conditions(const GroupAnalysis& group, const Member& member) {
  std::vector<Condition> all;
  for (const Dimension& dimension : member.dimensions) {
    if (group.rule == GroupAnalysis::Rule::Ranked) add_calls(group, dimension, all);
    add_demands(dimension, all);
    add_hypotheses(dimension.derivation.root, all);
  }
  for (const AuxiliaryPtr& auxiliary : group.auxiliaries) {
    if (!auxiliary->group) continue;
    for (const Member& helper : auxiliary->group->members)
      std::ranges::copy(conditions(*auxiliary->group, helper), std::back_inserter(all));
  }
  std::set<std::tuple<Kind, std::size_t, std::size_t>> seen;
  std::erase_if(all, [&](const Condition& each) {
    return !seen.emplace(each.kind, each.span.begin, each.span.end).second;
  });
  return all;
}

}  // namespace cocogen::productivity
