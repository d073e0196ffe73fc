#include "productivity/estimate.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace cocogen::productivity {
namespace {

using combinators::Call;
using combinators::Shape;

// How many levels are computed before a period is guessed. Each horizon is tried in turn.
constexpr std::array<Number, 3> kHorizons = {8, 32, 160};
// What lies this many times beyond the horizon grows too fast to have a period.
constexpr Number kSteepest = 64;

Demands stated_needs(const Shape& arg, const Depth& demand) {
  Demands needs;
  for (const combinators::Path& path : components(arg)) {
    needs.emplace_back(Demand{at(arg, path).has_codata() ? demand : 0});
  }
  return needs;
}

// The least line of slope 1 above the reach, up to the horizon.
Periodic line_above(const Periodic& reach, Number horizon) {
  Number offset = 0;
  for (Number level = 0; level <= horizon; ++level) offset = std::max(offset, reach(level) - level);
  return Periodic::identity() + Periodic::constant(offset);
}

}  // namespace

Estimator::Estimator(GroupAnalysis& group, const Analysis& earlier)
    : group_(group), earlier_(earlier) {
  for (std::size_t index = 0; index < group.members.size(); ++index) {
    Member& member = group.members[index];
    const std::vector<combinators::LocalPtr>& args = member.form.args;
    member.summary.assign(member.dimensions.size(), std::vector<Demands>(args.size()));
    for (std::size_t dimension = 0; dimension < member.dimensions.size(); ++dimension) {
      member.dimensions[dimension].derivation = {};
      const Shape& result = member.dimensions[dimension].shape;
      for (std::size_t arg = 0; arg < args.size(); ++arg) {
        if (!args[arg]) continue;
        Demands& needs = member.summary[dimension][arg];
        if (const core::StatedDemand* stated = member.stated(arg)) {
          // A demand is stated for one layer or more, which covers tags and data too.
          const Depth level = first_level(result) == 1 ? Depth::level()
                              : result.has_codata()
                                  ? Depth::of(Depth::Kind::Max, {1, Depth::level()})
                                  : 1;
          needs =
              stated_needs(args[arg]->shape, member.reader.stated(stated->expression).at(level));
          continue;
        }
        for (const combinators::Path& path : components(args[arg]->shape)) {
          unknowns_.push_back({index, dimension, arg, needs.size(), at(args[arg]->shape, path),
                               first_level(result)});
          needs.emplace_back();
        }
      }
    }
  }
}

Setting Estimator::setting(const Sizes& sizes, Written written) const {
  const auto member_of = [this](const core::Definition& definition) -> const Member& {
    const bool is_own = group_.positions.contains(&definition);
    return (is_own ? group_ : earlier_.group_of(definition)).member(definition);
  };
  return {[=](const Call& call) -> const Summary& { return member_of(*call.definition).summary; },
          [=](const core::Definition& definition, const core::StatedDemand& assumed) {
            return member_of(definition).reader.stated(assumed.expression);
          },
          sizes, written};
}

void Estimator::suppose(const Unknown& unknown, std::optional<Demand> need) const {
  member(unknown).summary[unknown.dimension][unknown.arg][unknown.component] = std::move(need);
}

void Estimator::suppose(const Reaches& reaches, Written written) const {
  for (std::size_t i = 0; i < unknowns_.size(); ++i) {
    suppose(unknowns_[i], demand_of(reaches[i], unknowns_[i].shape, unknowns_[i].first, written));
  }
}

bool Estimator::derive_all(const Setting& setting) {
  for (Member& member : group_.members) {
    for (Dimension& dimension : member.dimensions) {
      Derivation derived = derive(member.form, dimension.path, member.reader, setting);
      if (derived.unbounded) {
        failure_ = *derived.unbounded;
        return false;
      }
      dimension.derivation = std::move(derived);
    }
  }
  return true;
}

Input& Estimator::input(const Unknown& unknown) const {
  Derivation& derivation = member(unknown).dimensions[unknown.dimension].derivation;
  return derivation
      .inputs[inputs_of(derivation.args[unknown.arg].value_or(Location{}))[unknown.component]];
}

std::nullopt_t Estimator::fail(const Unknown& unknown) {
  const Input& own = input(unknown);
  failure_ = {own.source, own.accesses.empty() ? Span{} : own.accesses.back().span};
  return std::nullopt;
}

std::optional<Reaches> Estimator::read(const Setting& setting) {
  if (!derive_all(setting)) return std::nullopt;
  Reaches reaches;
  for (const Unknown& unknown : unknowns_) {
    const std::optional<Periodic> reach = closed_reach(input(unknown));
    if (!reach) return fail(unknown);
    reaches.push_back(reach->from(unknown.first));
  }
  return reaches;
}

std::optional<std::size_t> Estimator::first_exceeded(const Reaches& guess, const Setting& setting) {
  suppose(guess, Written::AsTable);
  const std::optional<Reaches> actual = read(setting);
  if (!actual) return std::nullopt;
  std::size_t i = 0;
  while (i < guess.size() && at_most((*actual)[i], guess[i], unknowns_[i].first)) ++i;
  return i;
}

std::optional<bool> Estimator::iterate(Reaches& reaches, Number levels, const Setting& setting) {
  const Periodic ceiling = Periodic::constant(kSteepest * levels);
  const auto members = static_cast<Number>(group_.members.size());
  for (Number round = 0; round < 2 * levels * members + levels; ++round) {
    suppose(reaches, Written::AsTable);
    std::optional<Reaches> next = read(setting);
    if (!next) return std::nullopt;
    for (std::size_t i = 0; i < reaches.size(); ++i) {
      (*next)[i] = max(reaches[i], min((*next)[i].until(levels), ceiling));
    }
    if (*next == reaches) return true;
    reaches = std::move(*next);
  }
  return false;
}

std::optional<Reaches> Estimator::solve(const Sizes& sizes) {
  const Setting tables = setting(sizes, Written::AsTable);
  Reaches reaches(unknowns_.size());
  std::vector<bool> regular(unknowns_.size());
  Reaches guess;
  for (const Number horizon : kHorizons) {
    // Levels that read ahead lean on those beyond them, so twice as many are computed as are used.
    const Number computed = 2 * horizon;
    const std::optional<bool> settled = iterate(reaches, computed, tables);
    if (!settled) return std::nullopt;

    guess.clear();
    for (std::size_t i = 0; i < reaches.size(); ++i) {
      std::vector<Number> values;
      for (Number level = 0; level <= horizon; ++level) values.push_back(reaches[i](level));
      if (values.back() >= kSteepest * computed && horizon != kHorizons.front()) {
        return fail(unknowns_[i]);
      }
      const std::optional<Periodic> continued = Periodic::guess(values);
      regular[i] = continued.has_value();
      guess.push_back(continued ? continued->monotone() : line_above(reaches[i], horizon));
    }
    const bool is_last = horizon == kHorizons.back() || !*settled;
    if (!is_last && std::ranges::count(regular, false) > 0) continue;
    for (;;) {
      const std::optional<std::size_t> exceeded = first_exceeded(guess, tables);
      if (!exceeded) return std::nullopt;
      if (*exceeded == guess.size()) return guess;
      if (!is_last || horizon == kHorizons.front()) break;
      // What grows more slowly than any period shows is still below a line.
      if (!regular[*exceeded]) return fail(unknowns_[*exceeded]);
      regular[*exceeded] = false;
      guess[*exceeded] = line_above(reaches[*exceeded], horizon);
    }
  }
  return guess;
}

}  // namespace cocogen::productivity
