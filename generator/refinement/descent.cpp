#include "refinement/descent.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "core/components.hpp"
#include "refinement/countdown.hpp"
#include "refinement/size.hpp"

namespace cocogen::refinement {
namespace {

using core::Kind;
using core::TermPtr;
using productivity::GroupAnalysis;
using productivity::Member;

// Where a variable lies in an arg.
struct Provenance {
  std::size_t arg = 0;
  std::vector<Descent> path = {};
};
using Provenances = std::map<core::Id, Provenance>;  // By variable, or by node.

bool has_other_head(const TermPtr& pattern, const TermPtr& other) {
  const core::Application left = core::as_application(pattern);
  const core::Application right = core::as_application(other);
  if (!left.head->is(Kind::Global)) return left.head->number || left.head->is(Kind::List);
  if (left.global().name != right.global().name) return true;
  for (std::size_t i = 0; i < std::min(left.arguments.size(), right.arguments.size()); ++i) {
    if (has_other_head(left.arguments[i], right.arguments[i])) return true;
  }
  return false;
}

void add_parts(const TermPtr& node, const Descent& step, const Provenance& whole, bool is_inside,
               Provenances& known) {
  if (node->variable.id != 0) {
    Provenance& own = known[node->variable.id] = whole;
    if (is_inside) {
      own.path.push_back(
          {step.pattern, core::make_variable(node->variable, node->type), step.is_irrefutable});
    }
  }
  const bool is_wrapper = node->is(Kind::Alias) || node->is(Kind::Annotated);
  for (const TermPtr& part : node->parts)
    add_parts(part, step, whole, is_inside || !is_wrapper, known);
}

Provenances provenances(const Member& member) {
  Provenances known;
  for (std::size_t arg = 0; arg < member.definition->args.size(); ++arg) {
    known[member.definition->args[arg].variable.id] = {arg};
  }
  core::for_each_node(member.body, [&](const TermPtr& node) {
    for (const core::Row& row : node->rows) {
      for (std::size_t column = 0; column < row.patterns.size(); ++column) {
        const auto subject = known.find(node->parts[column]->variable.id);
        if (subject == known.end() || node->parts[column]->type->former == core::Former::Codata)
          continue;
        const TermPtr& pattern = row.patterns[column];
        const bool may_fail = std::ranges::any_of(node->rows, [&](const core::Row& other) {
          return has_other_head(pattern, other.patterns[column]);
        });
        add_parts(pattern, {pattern, nullptr, !may_fail}, Provenance(subject->second), false,
                  known);
      }
    }
  });
  // A number is its own size, so such a step needs no pattern.
  for (const auto& [node, variable] : smaller_numbers(member.body)) {
    const auto whole = known.find(variable);
    if (whole == known.end()) continue;
    Provenance smaller = whole->second;
    smaller.path.emplace_back();
    known[node] = std::move(smaller);
  }
  return known;
}

// A call that may need the very level that it serves.
struct SilentCall {
  std::size_t caller = 0;
  std::size_t callee = 0;
  const combinators::Call* call = nullptr;
};

bool is_silent(const productivity::Access& access) {
  const auto& depth = access.depth.closed();
  const auto level = productivity::Periodic::identity();
  return depth && !at_most(*depth + productivity::Periodic::constant(1), level,
                           std::max<productivity::Number>(access.context.first, 1));
}

bool same_type(const core::Type& one, const core::Type& other) {
  return one.former == other.former && one.name == other.name &&
         std::ranges::equal(one.args, other.args,
                            [](auto& a, auto& b) { return same_type(*a, *b); });
}

// The measures of the members that silent calls join in a cycle.
class Cycle {
 public:
  Cycle(const GroupAnalysis& group, std::vector<SilentCall> calls)
      : group_(group), calls_(std::move(calls)) {
    for (const SilentCall& each : calls_) {
      if (!known_.contains(each.caller))
        known_[each.caller] = provenances(group.members[each.caller]);
    }
  }

  bool add_measures(core::Terms& measures) {
    const std::size_t first = calls_.front().caller;
    for (std::size_t arg = 0; arg < group_.members[first].definition->args.size(); ++arg) {
      tracked_ = {{first, arg}};
      if (follow() && measure(measures)) return true;
    }
    return false;
  }

 private:
  [[nodiscard]] const core::Binding& tracked(std::size_t member) const {
    return group_.members[member].definition->args[tracked_.at(member)];
  }

  // Null unless the call's argument lies in the arg that the caller descends on.
  [[nodiscard]] const Provenance* given(const SilentCall& each, std::size_t arg) const {
    const Provenances& known = known_.at(each.caller);
    const core::Term& value = *core::bare(each.call->arguments[arg].term);
    const auto found = known.find(value.is(Kind::Variable) ? value.variable.id : value.id);
    const bool lies_in = found != known.end() && found->second.arg == tracked_.at(each.caller);
    return lies_in ? &found->second : nullptr;
  }

  // Chooses the arg that each member descends on.
  bool follow() {
    for (bool changed = true; std::exchange(changed, false);) {
      for (const SilentCall& each : calls_) {
        if (!tracked_.contains(each.caller)) continue;
        for (std::size_t arg = 0; arg < each.call->arguments.size(); ++arg) {
          if (given(each, arg) != nullptr)
            changed = tracked_.emplace(each.callee, arg).second || changed;
        }
      }
    }
    return std::ranges::all_of(calls_, [&](const SilentCall& each) {
      return tracked_.contains(each.caller) && tracked_.contains(each.callee) &&
             given(each, tracked_.at(each.callee)) != nullptr && is_plain(each.caller);
    });
  }

  // A type that mentions another arg is a family, which a plain `fix` cannot walk.
  [[nodiscard]] bool is_plain(std::size_t member) const {
    const core::Binding& own = tracked(member);
    return own.type->former != core::Former::Arrow &&
           std::ranges::none_of(
               group_.members[member].definition->args,
               [&](const core::Binding& arg) { return own.term->mentions(arg.variable.id); });
  }

  std::size_t sort_of(std::size_t member, std::vector<Sort>& sorts) const {
    const core::Binding& own = tracked(member);
    const auto found = std::ranges::find_if(
        sorts, [&](const Sort& each) { return same_type(*each.example->type, *own.type); });
    if (found != sorts.end()) return static_cast<std::size_t>(found - sorts.begin());
    sorts.push_back({&own});
    return sorts.size() - 1;
  }

  // A call that passes its argument on whole must lead to a member of a lower rank.
  bool measure(core::Terms& measures) const {
    std::vector<Sort> sorts;
    core::Graph passes_on(group_.members.size());
    for (const SilentCall& each : calls_) {
      const Provenance& part = *given(each, tracked_.at(each.callee));
      const std::size_t from = sort_of(each.caller, sorts);
      const std::size_t to = sort_of(each.callee, sorts);
      if (part.path.empty() && each.caller == each.callee) return false;
      if (part.path.empty()) passes_on[each.caller].push_back(each.callee);
      if (!part.path.empty()) sorts[from].parts.push_back({part.path, to});
    }
    const auto order = core::strong_components(passes_on);
    if (order.size() < passes_on.size()) return false;
    const bool has_ranks =
        std::ranges::any_of(passes_on, [](auto& callees) { return !callees.empty(); });
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
      const std::size_t member = order[rank].front();
      if (!tracked_.contains(member)) continue;
      const core::Binding& own = tracked(member);
      TermPtr size = own.use();
      if (sorts.size() > 1 || !own.type->is_nat()) {
        const TermPtr function = size_function(sorts, sort_of(member, sorts));
        if (!function) return false;
        size = core::make_apply(function, {size}, core::unknown_type(), own.span);
      }
      measures[member] = scaled(size, has_ranks ? order.size() : 1, rank);
    }
    return true;
  }

  const GroupAnalysis& group_;
  std::vector<SilentCall> calls_;
  std::map<std::size_t, Provenances> known_;    // By member.
  std::map<std::size_t, std::size_t> tracked_;  // For each member, the arg that it descends on.
};

}  // namespace

core::Terms find_measures(const GroupAnalysis& refused) {
  std::vector<SilentCall> calls;
  core::Graph graph(refused.members.size());
  for (std::size_t caller = 0; caller < refused.members.size(); ++caller) {
    const Member& member = refused.members[caller];
    if (member.measure || member.definition->until) return {};
    for (const productivity::Dimension& dimension : member.dimensions) {
      for (const productivity::MemberCall& made : dimension.derivation.calls) {
        if (!is_silent(made.access)) continue;
        calls.push_back({caller, refused.positions.at(made.call->definition), made.call});
        graph[caller].push_back(calls.back().callee);
      }
    }
  }
  core::Terms measures(refused.members.size());
  for (const std::vector<std::size_t>& members : core::strong_components(graph)) {
    std::vector<SilentCall> own;
    std::ranges::copy_if(calls, std::back_inserter(own), [&](const SilentCall& each) {
      return std::ranges::binary_search(members, each.caller) &&
             std::ranges::binary_search(members, each.callee);
    });
    if (!own.empty() && !Cycle(refused, std::move(own)).add_measures(measures)) return {};
  }
  const bool found = std::ranges::any_of(measures, [](const TermPtr& each) { return !!each; });
  return found ? measures : core::Terms();
}

}  // namespace cocogen::refinement
