#include "computing/reach.hpp"

#include <set>

namespace cocogen::computing {
namespace {

using core::Definition;

// A `wanted` definition among those that are `waiting` and all that they call, or null.
const Definition* find_reached(std::vector<const Definition*> waiting,
                               bool (*wanted)(const Definition&)) {
  std::set<const Definition*> seen;
  while (!waiting.empty()) {
    const Definition* const next = waiting.back();
    waiting.pop_back();
    if (!seen.insert(next).second) continue;
    if (wanted(*next)) return next;
    if (!next->body) continue;
    waiting.insert(waiting.end(), next->body->calls.begin(), next->body->calls.end());
  }
  return nullptr;
}

}  // namespace

const Definition* unbounded_search_in(const core::Term& term) {
  return find_reached(term.calls, [](const Definition& each) {
    return each.body && each.until && !each.bound && !each.existing;
  });
}

bool uses_stated_demand(const Definition& definition) {
  const auto is_stated = [](const Definition& each) { return each.demand_lemma != nullptr; };
  return find_reached({&definition}, is_stated) != nullptr;
}

}  // namespace cocogen::computing
