#include "computing/reach.hpp"

#include <set>

namespace cocogen::computing {

const core::Definition* unbounded_search_in(const core::Term& term) {
  std::vector<const core::Definition*> waiting = term.calls;
  std::set<const core::Definition*> seen;
  while (!waiting.empty()) {
    const core::Definition* const next = waiting.back();
    waiting.pop_back();
    if (!seen.insert(next).second || !next->body) continue;
    if (next->until && !next->bound && !next->existing) return next;
    waiting.insert(waiting.end(), next->body->calls.begin(), next->body->calls.end());
  }
  return nullptr;
}

}  // namespace cocogen::computing
