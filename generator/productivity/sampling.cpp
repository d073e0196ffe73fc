#include "productivity/sampling.hpp"

#include <algorithm>
#include <array>

namespace cocogen::productivity {
namespace {

constexpr std::array<Number, 4> kSmall = {0, 1, 2, 3};
constexpr Number kLarge = 37;

using Values = std::map<std::string, Number>;

std::optional<Periodic> evaluate(const Amount& amount, const std::vector<Amount>& guards,
                                 const Values& values) {
  const auto table = [&](const Amount& open) {
    const auto value = [&](const Amount& atom) { return Amount(values.at(atom.as_atom().text)); };
    return open.at(Amount::level(), value).closed();
  };
  std::optional<Periodic> result = table(amount);
  for (const Amount& guard : guards) {
    const std::optional<Periodic> looked = table(guard);
    if (!result || !looked) continue;
    const std::optional<Number> first = looked->first_positive();
    result = first ? result->from(*first) : Periodic();
  }
  return result;
}

}  // namespace

std::optional<Sampled> sample(const Amount& amount, const std::vector<Amount>& guards) {
  std::map<std::string, Atom> atoms;
  amount.collect_atoms(atoms);
  for (const Amount& guard : guards) guard.collect_atoms(atoms);

  bool linear = true;
  const auto most_with = [&](Number value) {
    // All the atoms at the value, then each one alone.
    std::vector<Values> samples(atoms.size() > 1 ? atoms.size() + 1 : 1);
    std::size_t alone = 0;
    for (const auto& [text, atom] : atoms) {
      ++alone;
      for (std::size_t i = 0; i < samples.size(); ++i) {
        samples[i][text] = i == 0 || i == alone ? value : 0;
      }
    }
    Periodic most;
    for (const Values& values : samples) {
      const std::optional<Periodic> table = evaluate(amount, guards, values);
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
  }
  if (!linear) return std::nullopt;
  return Sampled{max(small, large), at_most(large, small)};
}

}  // namespace cocogen::productivity
