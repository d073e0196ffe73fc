#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "productivity/group.hpp"

namespace cocogen::explain {

// A combinator, with the demand on its output and the combinators that feed it.
struct Box {
  std::string label;
  std::string demand;             // In terms of the level `n`.
  bool stalls = false;            // It is on the way to a call of the cycle that stalls.
  bool is_call = false;           // Of a member of the group.
  std::string_view meaning = {};  // Of the label, if that is not a word of the user's.
  std::vector<Box> inputs = {};
};

// The combination diagram of one dimension.
Box diagram(const productivity::GroupAnalysis& group, const productivity::Member& member,
            std::size_t dimension);

// What the dimension reads of each codata arg, a line each.
std::vector<std::string> demands(const productivity::Member& member, std::size_t dimension);

}  // namespace cocogen::explain
