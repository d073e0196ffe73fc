#pragma once

#include <string>
#include <vector>

#include "diagnostics/diagnostic.hpp"
#include "productivity/analysis.hpp"

namespace cocogen::productivity {
struct Member;
}

namespace cocogen::explain {

struct Verdict {
  std::string module;
  std::string name;
  bool accepted = false;
  std::string rule;  // What accepts or refuses it, in words.
  // What the acceptance rests on that only Rocq can check, each at its place.
  std::vector<Note> conditions = {};
};

Verdict verdict_of(const productivity::GroupAnalysis& group, const productivity::Member& member);
std::vector<Verdict> verdicts(const productivity::Analysis& analysis);

}  // namespace cocogen::explain
