#include "productivity/schedule.hpp"

#include <algorithm>
#include <catch2/catch.hpp>

#include "random_maps.hpp"

namespace cocogen::productivity {
namespace {

constexpr Number kEnough = 3000;

// How many levels of each node ever settle, up to `kEnough`.
std::vector<Number> settled(std::size_t nodes, const std::vector<Edge>& edges) {
  std::vector<Number> levels(nodes, 0);
  for (bool moved = true; moved;) {
    moved = false;
    for (std::size_t node = 0; node < nodes; ++node) {
      const Number next = levels[node] + 1;
      const bool is_ready = std::ranges::all_of(edges, [&](const Edge& edge) {
        return edge.from != node || next < edge.first || levels[edge.to] == kEnough ||
               edge.depth(next) <= levels[edge.to];
      });
      if (!is_ready || next > kEnough) continue;
      levels[node] = next;
      moved = true;
    }
  }
  return levels;
}

TEST_CASE("a system has rounds exactly if every level settles") {
  test::RandomMaps random(4);
  int productive = 0;
  constexpr int kTrials = 200;
  for (int trial = 0; trial < kTrials; ++trial) {
    const auto nodes = static_cast<std::size_t>(1 + random.below(3));
    std::vector<Edge> edges;
    for (std::size_t from = 0; from < nodes; ++from) {
      const Periodic depth =
          random.monotone().after(Periodic::identity() - Periodic::constant(random.below(6)));
      edges.push_back({from, static_cast<std::size_t>(random.below(static_cast<Number>(nodes))),
                       1 + random.below(4), depth});
    }
    CAPTURE(trial);
    const std::vector<Number> levels = settled(nodes, edges);
    const auto result = schedule(std::vector<Number>(nodes, 1), edges);
    REQUIRE(std::holds_alternative<Rounds>(result) == (std::ranges::min(levels) == kEnough));
    if (const auto* cycle = std::get_if<Cycle>(&result)) {
      const Cycle::Link& first = cycle->links.front();
      REQUIRE(first.level == levels[edges[first.edge].from] + 1);
    } else {
      ++productive;
    }
  }
  CHECK(productive > kTrials / 10);
  CHECK(productive < kTrials - kTrials / 10);
}

}  // namespace
}  // namespace cocogen::productivity
