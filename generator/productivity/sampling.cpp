#include "productivity/sampling.hpp"

#include <algorithm>
#include <array>

namespace cocogen::productivity {
namespace {

using Kind = Depth::Kind;

constexpr std::array<Number, 3> kSmall = {1, 2, 3};
constexpr Number kLarge = 37;
constexpr Number kLargest = kMaxTable / 8;

// A value of the atoms from which on no subtraction or division in the depth hides them.
Number threshold(const Depth& depth) {
  if (const std::optional<Number> value = depth.constant()) return std::min(*value, kLargest);
  Number sum = 0;
  for (const Depth& operand : depth.operands()) sum += threshold(operand);
  const std::optional<Number> divisor =
      depth.kind() == Kind::Div ? depth.operands().back().constant() : std::nullopt;
  return std::min(sum * std::min(divisor.value_or(1), kLargest), kLargest);
}

std::optional<Periodic> evaluate(const Depth& depth, const std::vector<Depth>& positive,
                                 const Depth::AtomMap& value) {
  std::optional<Periodic> result = depth.at(Depth::level(), value).closed();
  for (const Depth& condition : positive) {
    const std::optional<Periodic> table = condition.at(Depth::level(), value).closed();
    if (!result || !table) continue;
    const std::optional<Number> first = table->first_positive();
    result = first ? result->from(*first) : Periodic();
  }
  return result;
}

}  // namespace

std::optional<Sampled> sample(const Depth& depth, const std::vector<Depth>& positive) {
  std::vector<Atom> atoms;
  depth.collect_atoms(atoms);
  for (const Depth& condition : positive) condition.collect_atoms(atoms);

  bool linear = true;
  // All the atoms at the value, then each one alone.
  const auto most_with = [&](Number value) {
    Periodic most;
    for (std::size_t i = 0; i <= (atoms.size() > 1 ? atoms.size() : 0); ++i) {
      const std::optional<Periodic> table = evaluate(depth, positive, [&](const Depth& atom) {
        return Depth(i == 0 || atom.as_atom() == atoms[i - 1] ? value : 0);
      });
      linear = linear && table;
      if (table) most = max(most, *table);
    }
    return most;
  };

  Periodic small = most_with(0);
  Periodic large;
  if (!atoms.empty()) {
    for (const Number value : kSmall) small = max(small, most_with(value));
    large = most_with(kLarge);
    const Number beyond = 2 * threshold(depth);
    if (beyond > kLarge) large = max(large, most_with(beyond));
  }
  if (!linear) return std::nullopt;
  return Sampled{max(small, large), at_most(large, small)};
}

}  // namespace cocogen::productivity
