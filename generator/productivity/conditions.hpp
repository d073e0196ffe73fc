#pragma once

#include <vector>

#include "productivity/group.hpp"

namespace cocogen::productivity {

// Something that an acceptance rests on, and that only Rocq can check.
struct Condition {
  enum class Kind {
    EarlierLevel,  // A recursive call, read to `depth`, needs only levels that are settled before.
    Demand,        // `depth` is at most `limit`.
    Measure,       // The measure falls at the call.
    RuledOut,      // The hypotheses rule out a branch that would stall.
    Hypotheses,    // The call meets the hypotheses, the domain and the assumed demands.
  };

  Kind kind = Kind::Demand;
  Span span;
  const core::Definition* callee = nullptr;
  Depth depth = {};
  Depth limit = {};
};

// Of an accepted member. A place appears once for each kind.
std::vector<Condition> conditions(const GroupAnalysis& group, const Member& member);

}  // namespace cocogen::productivity
