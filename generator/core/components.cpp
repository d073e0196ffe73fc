#include "core/components.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/strong_components.hpp>

namespace cocogen::core {

std::vector<std::vector<std::size_t>> strong_components(const Graph& graph) {
  boost::adjacency_list<> edges(graph.size());
  for (std::size_t from = 0; from < graph.size(); ++from) {
    for (const std::size_t to : graph[from]) boost::add_edge(from, to, edges);
  }
  // Boost numbers the components as Tarjan's algorithm completes them.
  std::vector<std::size_t> numbers(graph.size());
  std::vector<std::vector<std::size_t>> components(boost::strong_components(edges, numbers.data()));
  for (std::size_t vertex = 0; vertex < graph.size(); ++vertex) {
    components[numbers[vertex]].push_back(vertex);
  }
  return components;
}

}  // namespace cocogen::core
