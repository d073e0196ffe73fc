#pragma once

#include <cstddef>
#include <vector>

namespace cocogen::core {

// For each vertex, those that it has an edge to.
using Graph = std::vector<std::vector<std::size_t>>;

// The strongly connected components, each sorted, and each after those that it reaches.
std::vector<std::vector<std::size_t>> strong_components(const Graph& graph);

}  // namespace cocogen::core
