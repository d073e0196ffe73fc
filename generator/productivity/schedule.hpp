#pragma once

#include <cstddef>
#include <variant>
#include <vector>

#include "productivity/periodic.hpp"

// Whether a system of demands is well-founded, as a problem on numbers alone.
namespace cocogen::productivity {

// From level `first` on, a level of node `from` needs level `depth(level)` of node `to`.
struct Edge {
  std::size_t from = 0;
  std::size_t to = 0;
  Number first = 0;
  Periodic depth;  // Monotone.
};

// For each node, the round that settles each level. Every edge leads to an earlier round.
using Rounds = std::vector<Periodic>;

// Edges that lead from a level of a node to the same level of it or a later one.
struct Cycle {
  struct Link {
    std::size_t edge = 0;
    Number level = 0;
  };
  std::vector<Link> links;
};

// `first_levels` gives the first level of each node that says anything. A cycle is one from the
// least level that stalls. Throws TooIrregular.
std::variant<Rounds, Cycle> schedule(const std::vector<Number>& first_levels,
                                     const std::vector<Edge>& edges);

}  // namespace cocogen::productivity
