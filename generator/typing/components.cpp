#include "typing/components.hpp"

#include <algorithm>
#include <limits>

namespace cocogen::typing {

// Tarjan's algorithm, with its own stack, since a chain of definitions may be long.
std::vector<std::vector<std::size_t>> strong_components(const Graph& graph) {
  constexpr std::size_t kUnseen = 0;
  constexpr std::size_t kDone = std::numeric_limits<std::size_t>::max();
  struct Frame {
    std::size_t vertex;
    std::size_t order;
    std::size_t next_edge = 0;
  };
  std::vector<std::vector<std::size_t>> components;
  std::vector<std::size_t> lowest(graph.size(), kUnseen);
  std::vector<std::size_t> open;
  std::vector<Frame> path;
  const auto descend = [&](std::size_t vertex) {
    open.push_back(vertex);
    lowest[vertex] = open.size();
    path.push_back({vertex, open.size()});
  };
  for (std::size_t start = 0; start < graph.size(); ++start) {
    if (lowest[start] == kUnseen) descend(start);
    while (!path.empty()) {
      Frame& frame = path.back();
      if (frame.next_edge < graph[frame.vertex].size()) {
        const std::size_t target = graph[frame.vertex][frame.next_edge];
        if (lowest[target] == kUnseen) {
          descend(target);
        } else {
          lowest[frame.vertex] = std::min(lowest[frame.vertex], lowest[target]);
          ++frame.next_edge;
        }
        continue;
      }
      if (lowest[frame.vertex] == frame.order) {
        std::vector<std::size_t>& members = components.emplace_back();
        for (; open.size() >= frame.order; open.pop_back()) {
          members.push_back(open.back());
          lowest[open.back()] = kDone;
        }
        std::sort(members.begin(), members.end());
      }
      path.pop_back();
    }
  }
  return components;
}

}  // namespace cocogen::typing
