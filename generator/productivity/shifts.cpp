#include <algorithm>
#include <array>

#include "productivity/estimate.hpp"
#include "productivity/sampling.hpp"

// The demand is computed for the first few sizes, a formula is fitted to those, and the body is
// tried against the formula at further sizes. Rocq then proves it for all.
namespace cocogen::productivity {
namespace {

constexpr Number kFitted = 7;
constexpr std::array<Number, 12> kTried = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 24, 101};

// A recursive call whose size is not a smaller number.
struct NotSmaller {};

std::vector<Reaches> unrolled(const Estimator& estimator, Member& member,
                              const typing::Binding& arg) {
  const auto position = static_cast<std::size_t>(&arg - member.definition->args.data());
  std::vector<Reaches> by_size;
  std::vector<Summary> summaries;
  for (Number size = 0; size < kFitted; ++size) {
    const Sizes sizes = {{arg.id, size}};
    Setting setting = estimator.setting(sizes, Written::AsTable);
    setting.summary_of =
        [&, others = setting.summary_of](const combinators::Call& call) -> const Summary& {
      if (call.definition != member.definition) return others(call);
      const typing::TermPtr& given = call.arguments[position].term;
      const Amount amount = arg.type->former == typing::Former::List
                                ? member.quantities->length(given)
                                : member.quantities->number(given);
      const std::optional<Number> smaller = supposing(amount, sizes).constant();
      if (!smaller || *smaller >= size) throw NotSmaller();
      return summaries[static_cast<std::size_t>(*smaller)];
    };
    by_size.push_back(estimator.read(setting));
    estimator.suppose(by_size.back(), Written::AsTable);
    summaries.push_back(member.summary);
  }
  return by_size;
}

// `base (level - step * size)`, with the greatest step that is above every reach.
std::optional<Need> falling(const std::vector<Periodic>& reaches, const Cell& cell,
                            const Amount& size) {
  const Periodic& base = reaches.front();
  const std::optional<Number> early = base.first_positive();
  const std::optional<Number> late = reaches.back().first_positive();
  if (!early || !late || first_level(cell.shape) != 1) return std::nullopt;
  for (Number step = (*late - *early) / (kFitted - 1); step > 0; --step) {
    Number shift = -step;
    if (std::ranges::all_of(reaches, [&](const Periodic& reach) {
          shift += step;
          return at_most(reach, base.after(Periodic::identity() - Periodic::constant(shift)));
        })) {
      return Need{Amount::formula(base, 0).at(minus(Amount::level(), times(step, size)))};
    }
  }
  return std::nullopt;
}

// `base level + step * size`, where the last two sizes give the step.
std::optional<Need> rising(const std::vector<Periodic>& reaches, const Cell& cell,
                           const Amount& size) {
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
  if (step == 0) return need_of(base_from(0), cell.shape, cell.first);

  // Where only size 0 is out of line, as in a match that looks at a value before its fuel, that
  // case is kept apart.
  const Periodic layer = Periodic::constant(1 - first_level(cell.shape));
  const auto formula = [&](const Periodic& reach) {
    return Amount::formula(reach - layer, cell.first);
  };
  const Amount line = plus(formula(base_from(1)), times(step, size));
  if (base_from(0) == base_from(1)) return Need{line};
  return Need{Amount::of(Amount::Kind::Max, {formula(reaches.front()), line})};
}

bool keeps_to(const Estimator& estimator, const Sizes& sizes) {
  const Reaches actual = estimator.read(estimator.setting(sizes, Written::AsTable));
  for (std::size_t i = 0; i < actual.size(); ++i) {
    const Cell& cell = estimator.cells()[i];
    const std::optional<Need>& need =
        estimator.member(cell).summary[cell.dimension][cell.arg][cell.component];
    const std::optional<Periodic> allowed =
        need ? reach_of(supposing(need->depth, sizes), cell.shape).closed() : Periodic();
    if (!allowed || !at_most(actual[i], allowed->from(need ? need->from : 0))) return false;
  }
  return true;
}

}  // namespace

bool fit_shifts(const Estimator& estimator, Member& member, const typing::Binding& arg) {
  const std::optional<Amount> size = member.quantities->size_of(arg);
  if (!size) return false;
  try {
    std::vector<Reaches> by_size;
    if (&arg == member.definition->structural) {
      by_size = unrolled(estimator, member, arg);
    } else {
      for (Number k = 0; k < kFitted; ++k) by_size.push_back(estimator.solve({{arg.id, k}}));
    }
    for (std::size_t i = 0; i < estimator.cells().size(); ++i) {
      const Cell& cell = estimator.cells()[i];
      std::vector<Periodic> reaches;
      reaches.reserve(by_size.size());
      for (const Reaches& all : by_size) reaches.push_back(all[i]);
      std::optional<Need> need = falling(reaches, cell, *size);
      estimator.suppose(cell, need ? need : rising(reaches, cell, *size));
    }
    return std::ranges::all_of(kTried, [&](Number k) {
      return keeps_to(estimator, {{arg.id, k}});
    });
  } catch (const NotSmaller&) {
    return false;
  } catch (const Unbounded&) {
    return false;
  } catch (const TooIrregular&) {
    return false;
  }
}

}  // namespace cocogen::productivity
