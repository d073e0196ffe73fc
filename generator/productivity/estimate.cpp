#include "productivity/estimate.hpp"

#include <algorithm>
#include <utility>

namespace cocogen::productivity {
namespace {

using combinators::Call;
using combinators::Shape;

// Most demands show their period within a few levels. The other two searches cost more, and are
// made only where this one gave a coarse bound, or found the demand too steep.
const Search kUsual{{8, 32, 160}, 64};
const Search kSlowRates{{640, 2560, kMaxTable / 2 - 64}, 1, 100};
const Search kFastRates{{8, 32}, kMaxTable};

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
          needs =
              stated_demands(member.reader.stated(stated->expression), args[arg]->shape, result);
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
    return is_own ? group_.member(definition)
                  : earlier_.group_of(definition).member(definition).as_seen();
  };
  return {[=](const Call& call) -> const Summary& { return member_of(*call.definition).summary; },
          [=](const core::Definition& definition, const core::StatedDemand& assumed) {
            return member_of(definition).reader.stated(assumed.expression);
          },
          sizes, written, group_.group.recursive};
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

std::optional<bool> Estimator::iterate(Reaches& reaches, Number levels, const Search& search,
                                       const Setting& setting) {
  const Periodic ceiling = Periodic::constant(search.steepest * levels);
  const auto members = static_cast<Number>(group_.members.size());
  const Number rounds = search.rounds.value_or(2 * levels * members + levels);
  for (Number round = 0; round < rounds; ++round) {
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
  std::optional<Reaches> usual = solve(kUsual, tables);
  // A public demand stays what the usual search gives. The closer look finds the exact one.
  if (quality_ == Quality::Least || !group_.refined) return usual;
  const Unbounded failure = failure_;
  try {
    std::optional<Reaches> finer =
        solve(quality_ == Quality::Coarse ? kSlowRates : kFastRates, tables);
    if (finer && quality_ == Quality::Least) return finer;
  } catch (const TooIrregular&) {  // NOLINT(bugprone-empty-catch): the usual result stands.
  }
  failure_ = failure;
  return usual;
}

std::optional<Reaches> Estimator::solve(const Search& search, const Setting& tables) {
  quality_ = Quality::Least;
  Reaches reaches(unknowns_.size());
  std::vector<bool> regular(unknowns_.size());
  Reaches guess;
  for (const Number horizon : search.horizons) {
    // Levels that read ahead lean on those beyond them, so twice as many are computed as are used.
    const Number computed = 2 * horizon;
    const std::optional<bool> settled = iterate(reaches, computed, search, tables);
    if (!settled || (!*settled && search.rounds)) return std::nullopt;

    guess.clear();
    for (std::size_t i = 0; i < reaches.size(); ++i) {
      std::vector<Number> values;
      for (Number level = 0; level <= horizon; ++level) values.push_back(reaches[i](level));
      if (values.back() >= search.steepest * computed && horizon != search.horizons.front()) {
        quality_ = Quality::TooSteep;
        return fail(unknowns_[i]);
      }
      const std::optional<Periodic> continued = Periodic::guess(values);
      regular[i] = continued.has_value();
      guess.push_back(continued ? continued->monotone() : line_above(reaches[i], horizon));
    }
    const bool is_last = horizon == search.horizons.back() || !*settled;
    if (!is_last && std::ranges::count(regular, false) > 0) continue;
    for (;;) {
      const std::optional<std::size_t> exceeded = first_exceeded(guess, tables);
      if (!exceeded) return std::nullopt;
      if (*exceeded == guess.size()) {
        if (std::ranges::count(regular, false) > 0) quality_ = Quality::Coarse;
        return guess;
      }
      if (!is_last || horizon == search.horizons.front()) break;
      // What grows more slowly than any period shows is still below a line.
      if (!regular[*exceeded]) return fail(unknowns_[*exceeded]);
      regular[*exceeded] = false;
      guess[*exceeded] = line_above(reaches[*exceeded], horizon);
    }
  }
  quality_ = Quality::Coarse;
  return guess;
}

}  // namespace cocogen::productivity
