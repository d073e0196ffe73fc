#include "productivity/ranking.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "core/components.hpp"
#include "productivity/sampling.hpp"
#include "productivity/schedule.hpp"

namespace cocogen::productivity {
namespace {

// Stands for a demand that is not linear.
constexpr Number kFarAhead = 1000;

struct Link {
  Edge edge;
  const Member* caller = nullptr;
  const Member* callee = nullptr;
  const MemberCall* call = nullptr;
  std::size_t dimension = 0;
};

// Whether something that Rocq will be told could rule out the values of the data that stall.
bool is_constrained(const Link& link) {
  const Access& access = link.call->access;
  std::vector<Atom> atoms;
  access.depth.collect_atoms(atoms);
  const core::Definition& caller = *link.caller->definition;
  return std::ranges::any_of(atoms, [&](const Atom& atom) {
    const bool is_tested = atom.is_size && access.context.tested.contains(atom.term->variable.id);
    return is_tested || !caller.hypotheses.empty() || caller.domain;
  });
}

class Ranker {
 public:
  explicit Ranker(GroupAnalysis& group) : group_(group) {
    for (Member& member : group.members) {
      first_nodes_.push_back(nodes_.size());
      for (Dimension& dimension : member.dimensions) nodes_.push_back(&dimension);
    }
    clusters_.resize(nodes_.size());
    std::iota(clusters_.begin(), clusters_.end(), 0);
    for (const Member& member : group.members) {
      for (std::size_t dimension = 0; dimension < member.dimensions.size(); ++dimension) {
        for (const MemberCall& call : member.dimensions[dimension].derivation.calls) {
          add_link(member, dimension, call);
        }
      }
    }
  }

  void run() {
    if (attempt()) return describe("");
    const std::optional<Stall> plain = group_.stall;
    if (cluster_measured() && attempt())
      return describe(", or the same level at a smaller measure");
    if (trust_constraints() && attempt()) return describe(", given the hypotheses and conditions");
    if (by_measure_alone()) return;
    if (group_.measured.empty()) group_.stall = plain;
    group_.rule = GroupAnalysis::Rule::Refused;
  }

 private:
  [[nodiscard]] std::size_t node(const Member& member, std::size_t dimension) const {
    return first_nodes_[group_.positions.at(member.definition)] + dimension;
  }

  void add_link(const Member& caller, std::size_t dimension, const MemberCall& call) {
    const Member& callee = group_.member(*call.call->definition);
    const Context& context = call.access.context;
    Edge edge{node(caller, dimension), node(callee, call.component), context.first, {}};
    edge.first = std::max(edge.first, first_level(nodes_[edge.from]->shape));
    // One more than the depth, to tell depth 0 from the levels at which the call is not reached.
    const std::optional<Sampled> reach = sample(succ(call.access.depth), context.positive);
    if (reach) {
      const std::optional<Number> first = reach->most.from(edge.first).first_positive();
      if (!first) return;
      edge.first = *first;
    }
    edge.depth = reach ? reach->most.from(edge.first).monotone() - Periodic::constant(1)
                       : Periodic::identity() + Periodic::constant(kFarAhead);
    links_.push_back({edge, &caller, &callee, &call, dimension});
  }

  // Whether the call may need the very level that it serves, and never a later one.
  static bool is_level(const Link& link) {
    const Edge& edge = link.edge;
    return at_most(edge.depth, Periodic::identity(), edge.first) &&
           !at_most(edge.depth + Periodic::constant(1), Periodic::identity(), edge.first);
  }

  static bool can_measure(const Link& link) {
    return link.caller->has_measure() && link.callee->has_measure();
  }

  // Joins the dimensions on each cycle of level calls between members with a measure.
  bool cluster_measured() {
    core::Graph next(nodes_.size());
    for (const Link& link : links_) {
      if (can_measure(link) && is_level(link)) next[link.edge.from].push_back(link.edge.to);
    }
    for (const std::vector<std::size_t>& cluster : core::strong_components(next)) {
      for (const std::size_t each : cluster) clusters_[each] = cluster.front();
    }
    measuring_ = true;
    return std::ranges::any_of(links_, [&](const Link& link) { return is_measured(link); });
  }

  [[nodiscard]] bool is_measured(const Link& link) const {
    return measuring_ && can_measure(link) && is_level(link) &&
           clusters_[link.edge.from] == clusters_[link.edge.to];
  }

  bool trust_constraints() {
    bool any = false;
    for (Link& link : links_) {
      if (is_measured(link) || !is_constrained(link)) continue;
      link.edge.depth = min(link.edge.depth, Periodic::identity() - Periodic::constant(1));
      link.edge.first = std::max<Number>(link.edge.first, 1);
      any = true;
    }
    return any;
  }

  // Ordinary well-founded recursion: no call produces anything first, and each may read ahead.
  bool by_measure_alone() {
    const auto is_silent = [](const Link& link) {
      return can_measure(link) && at_most(Periodic::identity(), link.edge.depth, link.edge.first);
    };
    if (!std::ranges::all_of(links_, is_silent)) return false;
    group_.measured.clear();
    for (const Link& link : links_) group_.measured.push_back(link.call);
    for (Dimension* dimension : nodes_) dimension->round = 0;
    group_.stall.reset();
    group_.reason = "the measure falls at every recursive call";
    return true;
  }

  bool attempt() {
    std::vector<Number> first_levels(nodes_.size(), 1);
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
      Number& first = first_levels[clusters_[i]];
      first = std::min(first, first_level(nodes_[i]->shape));
    }
    std::vector<Edge> edges;
    std::vector<const Link*> scheduled;
    group_.measured.clear();
    for (const Link& link : links_) {
      if (is_measured(link)) {
        group_.measured.push_back(link.call);
        continue;
      }
      const Edge& edge = link.edge;
      edges.push_back({clusters_[edge.from], clusters_[edge.to], edge.first, edge.depth});
      scheduled.push_back(&link);
    }
    const std::variant<Rounds, Cycle> result = schedule(first_levels, edges);
    if (const auto* cycle = std::get_if<Cycle>(&result)) {
      Stall& stall = group_.stall.emplace();
      for (const Cycle::Link& step : cycle->links) {
        const Link& link = *scheduled[step.edge];
        stall.links.push_back(
            {link.caller, link.call, link.dimension, step.level, link.edge.depth(step.level)});
      }
      return false;
    }
    group_.stall.reset();
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
      const std::size_t cluster = clusters_[i];
      set_round(*nodes_[i],
                Depth::formula(std::get<Rounds>(result)[cluster], first_levels[cluster]));
    }
    return true;
  }

  void set_round(Dimension& dimension, const Depth& round) {
    dimension.round = round;
    const Periodic map = round.closed().value_or(Periodic());
    const Number pace = (map.rise() + map.period() - 1) / map.period();
    group_.pace = std::max(group_.pace, pace);
    group_.lead = std::max(group_.lead, (map - Periodic::identity() * pace).monotone()(kMaxTable));
  }

  void describe(const char* proviso) {
    const bool is_direct = group_.pace == 1 && group_.lead == 0;
    group_.reason = fmt::format(
        "{}{}",
        is_direct ? "1-productive: each level needs only earlier levels"
                  : fmt::format("1/{0}-productive: {0} unfoldings for each layer are enough",
                                group_.pace + group_.lead),
        proviso);
  }

  GroupAnalysis& group_;
  std::vector<Dimension*> nodes_;
  std::vector<std::size_t> first_nodes_;  // Of each member.
  std::vector<std::size_t> clusters_;  // For each node, the first of those that share its rounds.
  std::vector<Link> links_;
  bool measuring_ = false;
};

}  // namespace

void rank(GroupAnalysis& group) {
  Ranker(group).run();
}

}  // namespace cocogen::productivity
