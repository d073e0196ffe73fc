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

Needs stated_needs(const Shape& arg, const Amount& demand) {
  Needs needs;
  for (const combinators::Path& path : components(arg)) {
    needs.emplace_back(Need{at(arg, path).has_codata() ? demand : 0});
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
    member.summary.assign(member.dimensions.size(), std::vector<Needs>(args.size()));
    for (std::size_t dimension = 0; dimension < member.dimensions.size(); ++dimension) {
      member.dimensions[dimension].derivation = {};
      const Shape& result = member.dimensions[dimension].shape;
      for (std::size_t arg = 0; arg < args.size(); ++arg) {
        if (!args[arg]) continue;
        Needs& needs = member.summary[dimension][arg];
        if (const typing::StatedDemand* stated = member.stated(arg)) {
          // A demand is stated for one layer or more, which covers tags and data too.
          const Amount level = first_level(result) == 1 ? Amount::level()
                               : result.has_codata()
                                   ? Amount::of(Amount::Kind::Max, {1, Amount::level()})
                                   : 1;
          needs = stated_needs(args[arg]->shape,
                               member.quantities->stated(stated->expression).at(level));
          continue;
        }
        for (const combinators::Path& path : components(args[arg]->shape)) {
          cells_.push_back({index, dimension, arg, needs.size(), at(args[arg]->shape, path),
                            first_level(result)});
          needs.emplace_back();
        }
      }
    }
  }
}

Setting Estimator::setting(const Sizes& sizes, Written written) const {
  const auto member_of = [this](const typing::Definition& definition) -> const Member& {
    const bool is_own = group_.positions.contains(&definition);
    return (is_own ? group_ : *earlier_.group_of.at(&definition)).member(definition);
  };
  return {[=](const Call& call) -> const Summary& { return member_of(*call.definition).summary; },
          [=](const typing::Definition& definition, const typing::StatedDemand& assumed) {
            return member_of(definition).quantities->stated(assumed.expression);
          },
          sizes, written};
}

void Estimator::suppose(const Cell& cell, std::optional<Need> need) const {
  member(cell).summary[cell.dimension][cell.arg][cell.component] = std::move(need);
}

void Estimator::suppose(const Reaches& reaches, Written written) const {
  for (std::size_t i = 0; i < cells_.size(); ++i) {
    suppose(cells_[i], need_of(reaches[i], cells_[i].shape, cells_[i].first, written));
  }
}

void Estimator::derive_all(const Setting& setting) const {
  for (Member& member : group_.members) {
    for (Dimension& dimension : member.dimensions) {
      dimension.derivation = derive(member.form, dimension.path, *member.quantities, setting);
    }
  }
}

Slot& Estimator::slot(const Cell& cell) const {
  Derivation& derivation = member(cell).dimensions[cell.dimension].derivation;
  return derivation.slots[slots_of(derivation.args[cell.arg].value_or(Layout{}))[cell.component]];
}

Unbounded Estimator::unbounded(const Cell& cell) const {
  const Slot& own = slot(cell);
  return {own.source, own.demands.empty() ? Span{} : own.demands.back().span};
}

Reaches Estimator::read(const Setting& setting) const {
  derive_all(setting);
  Reaches reaches;
  for (const Cell& cell : cells_) {
    const std::optional<Periodic> reach = closed_reach(slot(cell));
    if (!reach) throw unbounded(cell);
    reaches.push_back(reach->from(cell.first));
  }
  return reaches;
}

std::optional<std::size_t> Estimator::first_exceeded(const Reaches& guess,
                                                     const Setting& setting) const {
  suppose(guess, Written::AsTable);
  const Reaches actual = read(setting);
  for (std::size_t i = 0; i < guess.size(); ++i) {
    if (!at_most(actual[i], guess[i], cells_[i].first)) return i;
  }
  return std::nullopt;
}

Reaches Estimator::solve(const Sizes& sizes) const {
  const Setting tables = setting(sizes, Written::AsTable);
  const auto members = static_cast<Number>(group_.members.size());
  Reaches reaches(cells_.size());
  std::vector<bool> regular(cells_.size());
  Reaches guess;
  for (const Number horizon : kHorizons) {
    // Levels that read ahead lean on those beyond them, so twice as many are computed as are used.
    const Number computed = 2 * horizon;
    bool changed = true;
    for (Number round = 0; changed && round < 2 * computed * members + computed; ++round) {
      suppose(reaches, Written::AsTable);
      Reaches next = read(tables);
      for (std::size_t i = 0; i < next.size(); ++i) {
        const Periodic ceiling = Periodic::constant(kSteepest * computed);
        next[i] = max(reaches[i], min(next[i].until(computed), ceiling));
      }
      changed = next != reaches;
      reaches = std::move(next);
    }

    guess.clear();
    for (std::size_t i = 0; i < reaches.size(); ++i) {
      std::vector<Number> values;
      for (Number level = 0; level <= horizon; ++level) values.push_back(reaches[i](level));

      if (values.back() >= kSteepest * computed && horizon != kHorizons.front()) {
        throw unbounded(cells_[i]);
      }
      const std::optional<Periodic> continued = Periodic::guess(values);
      regular[i] = continued.has_value();
      guess.push_back(continued ? continued->monotone() : line_above(reaches[i], horizon));
    }
    const bool is_last = horizon == kHorizons.back() || changed;
    if (!is_last && std::ranges::count(regular, false) > 0) continue;
    std::optional<std::size_t> exceeded = first_exceeded(guess, tables);
    if (!exceeded) return guess;
    if (!is_last || horizon == kHorizons.front()) continue;

    // What grows more slowly than any period shows is still below a line.
    for (; exceeded && regular[*exceeded]; exceeded = first_exceeded(guess, tables)) {
      regular[*exceeded] = false;
      guess[*exceeded] = line_above(reaches[*exceeded], horizon);
    }
    if (exceeded) throw unbounded(cells_[*exceeded]);
    break;
  }
  return guess;
}

}  // namespace cocogen::productivity
