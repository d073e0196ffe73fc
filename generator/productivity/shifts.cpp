#include "productivity/shifts.hpp"

#include <algorithm>
#include <array>

// The demand is computed for the first few sizes, a formula is fitted to those, and the body is
// tried against the formula at further sizes. Rocq then proves it for all.
namespace cocogen::productivity {
namespace {

constexpr Number kFitted = 7;
constexpr std::array<Number, 12> kTried = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 24, 101};

// The reaches at each of the first sizes. Empty if they are not found.
using BySize = std::vector<Reaches>;

// For a structural recursion, each size uses what was found for the smaller ones.
BySize unrolled(Estimator& estimator, Member& member, std::size_t position) {
  const core::Binding& arg = member.definition->args[position];
  BySize by_size;
  std::vector<Summary> summaries;
  bool descends = true;
  for (Number size = 0; size < kFitted; ++size) {
    const Sizes sizes = {{arg.variable.id, size}};
    Setting setting = estimator.setting(sizes, Written::AsTable);
    setting.summary_of =
        [&, others = setting.summary_of](const combinators::Call& call) -> const Summary& {
      if (call.definition != member.definition) return others(call);
      const core::TermPtr& given = call.arguments[position].term;
      const Depth own =
          arg.type->is_nat() ? member.reader.number(given) : member.reader.length(given);
      const std::optional<Number> smaller = supposing(own, sizes).constant();
      descends = descends && smaller && *smaller < size;
      return descends ? summaries[static_cast<std::size_t>(*smaller)] : others(call);
    };
    const std::optional<Reaches> read = estimator.read(setting);
    if (!read || !descends) return {};
    estimator.suppose(by_size.emplace_back(*read), Written::AsTable);
    summaries.push_back(member.summary);
  }
  return by_size;
}

BySize solved(Estimator& estimator, const core::Binding& arg) {
  BySize by_size;
  for (Number size = 0; size < kFitted; ++size) {
    const std::optional<Reaches> reaches = estimator.solve({{arg.variable.id, size}});
    if (!reaches) return {};
    by_size.push_back(*reaches);
  }
  return by_size;
}

// `base (level - step * size)`, with the greatest step that is above every reach.
std::optional<Demand> falling(const std::vector<Periodic>& reaches, const Unknown& unknown,
                              const Depth& size) {
  const Periodic& base = reaches.front();
  const std::optional<Number> early = base.first_positive();
  const std::optional<Number> late = reaches.back().first_positive();
  if (!early || !late || first_level(unknown.shape) != 1) return std::nullopt;
  for (Number step = (*late - *early) / (kFitted - 1); step > 0; --step) {
    Number shift = -step;
    if (std::ranges::all_of(reaches, [&](const Periodic& reach) {
          shift += step;
          return at_most(reach, base.after(Periodic::identity() - Periodic::constant(shift)));
        })) {
      return Demand{Depth::formula(base, 0).at(minus(Depth::level(), times(step, size)))};
    }
  }
  return std::nullopt;
}

// `base level + step * size`, where the last two sizes give the step.
std::optional<Demand> rising(const std::vector<Periodic>& reaches, const Unknown& unknown,
                             const Depth& size) {
  const Periodic growth = reaches.back() - reaches[reaches.size() - 2];
  if (growth.rise() > 0) return std::nullopt;
  const Number step = growth.monotone()(kMaxTable);
  const auto base_from = [&](std::size_t first_size) {
    Periodic base;
    for (std::size_t k = first_size; k < reaches.size(); ++k) {
      base = max(base, reaches[k] - Periodic::constant(step * static_cast<Number>(k)));
    }
    return base;
  };
  if (step == 0) return demand_of(base_from(0), unknown.shape, unknown.first);

  // Where only size 0 is out of line, as in a match that looks at a value before its fuel, that
  // case is kept apart.
  const Periodic layer = Periodic::constant(1 - first_level(unknown.shape));
  const auto formula = [&](const Periodic& reach) {
    return Depth::formula(reach - layer, unknown.first);
  };
  const Depth line = plus(formula(base_from(1)), times(step, size));
  if (base_from(0) == base_from(1)) return Demand{line};
  return Demand{Depth::of(Depth::Kind::Max, {formula(reaches.front()), line})};
}

bool keeps_to(Estimator& estimator, const Sizes& sizes) {
  const std::optional<Reaches> read = estimator.read(estimator.setting(sizes, Written::AsTable));
  if (!read) return false;
  const Reaches& actual = *read;
  for (std::size_t i = 0; i < actual.size(); ++i) {
    const Unknown& unknown = estimator.unknowns()[i];
    const std::optional<Demand>& need =
        estimator.member(unknown).summary[unknown.dimension][unknown.arg][unknown.component];
    const std::optional<Periodic> allowed =
        need ? reach_of(supposing(need->depth, sizes), unknown.shape).closed() : Periodic();
    if (!allowed || !at_most(actual[i], allowed->from(need ? need->from : 0))) return false;
  }
  return true;
}

}  // namespace

bool fit_shifts(Estimator& estimator, Member& member, std::size_t position) {
  const core::Binding& arg = member.definition->args[position];
  const std::optional<Depth> size = member.reader.size_of(arg);
  if (!size) return false;
  try {
    const BySize by_size = position == member.definition->structural
                               ? unrolled(estimator, member, position)
                               : solved(estimator, arg);
    if (by_size.empty()) return false;
    for (std::size_t i = 0; i < estimator.unknowns().size(); ++i) {
      const Unknown& unknown = estimator.unknowns()[i];
      std::vector<Periodic> reaches;
      reaches.reserve(by_size.size());
      for (const Reaches& all : by_size) reaches.push_back(all[i]);
      std::optional<Demand> need = falling(reaches, unknown, *size);
      estimator.suppose(unknown, need ? need : rising(reaches, unknown, *size));
    }
    return std::ranges::all_of(kTried, [&](Number k) {
      return keeps_to(estimator, {{arg.variable.id, k}});
    });
  } catch (const TooIrregular&) {
    return false;
  }
}

}  // namespace cocogen::productivity
