#include "computing/reach.hpp"

#include <algorithm>
#include <functional>
#include <set>

#include "computing/forcing.hpp"
#include "productivity/group.hpp"

namespace cocogen::computing {
namespace {

using core::Definition;
using Test = std::function<bool(const Definition&)>;

// A `wanted` definition, or null, among those that are `waiting` and all that they call. The search
// goes only to those that are `open`.
const Definition* find_reached(std::vector<const Definition*> waiting, const Test& open,
                               const Test& wanted) {
  std::set<const Definition*> seen;
  while (!waiting.empty()) {
    const Definition* const next = waiting.back();
    waiting.pop_back();
    if (!seen.insert(next).second || !open(*next)) continue;
    if (wanted(*next)) return next;
    if (!next->body) continue;
    waiting.insert(waiting.end(), next->body->calls.begin(), next->body->calls.end());
  }
  return nullptr;
}

// Whether a member, or a function that may be given its results, is `wanted`.
bool reaches_reader(const core::Group& group, const Test& wanted) {
  const std::set<const Definition*> members(group.members.begin(), group.members.end());
  const auto may_read_members = [&](const Definition& each) {
    return members.contains(&each) ||
           std::ranges::any_of(each.args, [](const auto& arg) { return holds_codata(*arg.type); });
  };
  return find_reached(group.members, may_read_members, wanted) != nullptr;
}

}  // namespace

const Definition* unbounded_search_in(const core::Term& term) {
  const auto searches = [](const Definition& each) {
    return each.body && each.until && !each.bound && !each.existing;
  };
  const auto any = [](const Definition&) { return true; };
  return find_reached(term.calls, any, searches);
}

bool may_read_in_vain(const core::Group& group, const productivity::Analysis& analysis) {
  return reaches_reader(
      group, [&](const Definition& each) { return analysis.group_of(each).reads_in_vain; });
}

bool may_read_own_knot(const core::Group& group, const productivity::Analysis& analysis) {
  // A member's own lemma serves only its later callers.
  const auto is_stated = [&](const Definition& each) {
    return each.demand_lemma && std::ranges::count(group.members, &each) == 0;
  };
  return may_read_in_vain(group, analysis) || reaches_reader(group, is_stated);
}

}  // namespace cocogen::computing
