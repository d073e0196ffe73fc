#include "computing/reach.hpp"

#include <algorithm>
#include <functional>
#include <set>

#include "computing/forcing.hpp"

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

}  // namespace

const Definition* unbounded_search_in(const core::Term& term) {
  const auto searches = [](const Definition& each) {
    return each.body && each.until && !each.bound && !each.existing;
  };
  const auto any = [](const Definition&) { return true; };
  return find_reached(term.calls, any, searches);
}

bool rests_on_stated_demand(const core::Group& group) {
  const std::set<const Definition*> members(group.members.begin(), group.members.end());
  const auto may_read_members = [&](const Definition& each) {
    return members.contains(&each) ||
           std::ranges::any_of(each.args, [](const auto& arg) { return holds_codata(*arg.type); });
  };
  // A member's own lemma serves only its later callers.
  const auto is_stated = [&](const Definition& each) {
    return each.demand_lemma && !members.contains(&each);
  };
  return find_reached(group.members, may_read_members, is_stated) != nullptr;
}

}  // namespace cocogen::computing
