#include "productivity/schedule.hpp"

#include <algorithm>
#include <optional>

namespace cocogen::productivity {
namespace {

constexpr Number kFirstHorizon = 12;
constexpr Number kMaxLevel = 4 * kMaxTable;

bool descends(const Edge& edge, const Rounds& rounds) {
  const Periodic needed = rounds[edge.to].after(edge.depth) + Periodic::constant(1);
  return at_most(needed, rounds[edge.from], edge.first);
}

// Computes the earliest round of each level, by following what it needs. Levels are settled in
// order, so a node that is asked for more while one of its levels waits has stalled at that level.
class Simulation {
 public:
  Simulation(const std::vector<Number>& first_levels, const std::vector<Edge>& edges)
      : edges_(edges), leaving_(first_levels.size()), waiting_(first_levels.size()) {
    for (std::size_t i = 0; i < edges.size(); ++i) leaving_[edges[i].from].push_back(i);
    for (const Number first : first_levels) rounds_.emplace_back(first, 0);
  }

  // Settles the levels up to `level`. False if it meets a cycle.
  bool settle(std::size_t node, Number level) {
    if (level > kMaxLevel) throw TooIrregular();
    std::vector<Number>& rounds = rounds_[node];
    while (static_cast<Number>(rounds.size()) <= level) {
      if (const std::optional<std::size_t> since = waiting_[node]) {
        path_.erase(path_.begin(), path_.begin() + static_cast<std::ptrdiff_t>(*since));
        return false;
      }
      const auto next = static_cast<Number>(rounds.size());
      Number round = rounds.empty() ? 0 : rounds.back() + 1;
      waiting_[node] = path_.size();
      for (const std::size_t index : leaving_[node]) {
        const Edge& edge = edges_[index];
        if (next < edge.first) continue;
        path_.push_back({index, next});
        const Number needed = edge.depth(next);
        if (!settle(edge.to, needed)) return false;
        path_.pop_back();
        round = std::max(round, rounds_[edge.to][static_cast<std::size_t>(needed)] + 1);
      }
      waiting_[node].reset();
      rounds.push_back(round);
    }
    return true;
  }

  [[nodiscard]] Cycle cycle() const { return {path_}; }

  [[nodiscard]] std::optional<Rounds> guess(Number horizon) const {
    Rounds guessed;
    for (const std::vector<Number>& rounds : rounds_) {
      const std::optional<Periodic> map =
          Periodic::guess({rounds.begin(), rounds.begin() + horizon + 1});
      if (!map) return std::nullopt;
      guessed.push_back(*map);
    }
    return guessed;
  }

 private:
  const std::vector<Edge>& edges_;
  std::vector<std::vector<std::size_t>> leaving_;
  std::vector<std::vector<Number>> rounds_;
  std::vector<std::optional<std::size_t>> waiting_;  // Where on the path the node's level waits.
  std::vector<Cycle::Link> path_;
};

}  // namespace

std::variant<Rounds, Cycle> schedule(const std::vector<Number>& first_levels,
                                     const std::vector<Edge>& edges) {
  const auto works = [&](const Rounds& rounds) {
    return std::ranges::all_of(edges, [&](const Edge& edge) { return descends(edge, rounds); });
  };
  if (Rounds by_level(first_levels.size(), Periodic::identity()); works(by_level)) return by_level;

  Simulation simulation(first_levels, edges);
  Number level = 0;
  for (Number horizon = kFirstHorizon; horizon <= kMaxTable; horizon *= 2) {
    for (; level <= horizon; ++level) {
      for (std::size_t node = 0; node < first_levels.size(); ++node) {
        if (!simulation.settle(node, level)) return simulation.cycle();
      }
    }
    if (std::optional<Rounds> rounds = simulation.guess(horizon); rounds && works(*rounds)) {
      return *rounds;
    }
  }
  throw TooIrregular();
}

}  // namespace cocogen::productivity
