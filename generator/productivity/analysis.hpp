#pragma once

#include <memory>
#include <string>
#include <unordered_map>
#include <vector>

#include "diagnostics/diagnostic.hpp"
#include "typing/program.hpp"

namespace cocogen::productivity {

struct GroupAnalysis;

struct Verdict {
  std::string module;
  std::string name;
  bool accepted = false;
  std::string rule;  // What accepts or refuses it, in words.
};

// What the engine found for every group of definitions, the refused ones too.
struct Analysis {
  std::vector<std::shared_ptr<const GroupAnalysis>> groups;
  std::unordered_map<const typing::Definition*, const GroupAnalysis*> group_of;

  [[nodiscard]] std::vector<Verdict> verdicts() const;
};

Analysis analyse(const typing::Program& program, Diagnostics& diagnostics);

}  // namespace cocogen::productivity
