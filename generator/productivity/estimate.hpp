#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "productivity/group.hpp"

namespace cocogen::productivity {

// What inference solves for: what a dimension of a member reads of a component of an arg.
struct Unknown {
  std::size_t member = 0;
  std::size_t dimension = 0;
  std::size_t arg = 0;
  std::size_t component = 0;
  combinators::Shape shape;
  Number first = 0;  // The dimension's first level.
};

// A reach for each unknown.
using Reaches = std::vector<Periodic>;

// How far to look for a period.
struct Search {
  std::vector<Number> horizons;       // How many levels are computed before each guess.
  Number steepest = 0;                // What lies this many times beyond them has no period.
  std::optional<Number> rounds = {};  // How often a horizon may be computed, if that is limited.
};

// Tries demands on a group: it supposes them of the recursive calls, and sees what the bodies read.
class Estimator {
 public:
  // Sets the stated demands in the members' summaries. The others are its unknowns.
  Estimator(GroupAnalysis& group, const Analysis& earlier);

  [[nodiscard]] const std::vector<Unknown>& unknowns() const { return unknowns_; }
  [[nodiscard]] Member& member(const Unknown& unknown) const {
    return group_.members[unknown.member];
  }
  [[nodiscard]] Setting setting(const Sizes& sizes, Written written) const;

  void suppose(const Unknown& unknown, std::optional<Demand> need) const;
  void suppose(const Reaches& reaches, Written written) const;
  // Derives each dimension again, and keeps the derivations in the members.
  bool derive_all(const Setting& setting);
  // After `derive_all`.
  [[nodiscard]] Input& input(const Unknown& unknown) const;
  // Derives all, and gives what is read, if a closed reach bounds that.
  std::optional<Reaches> read(const Setting& setting);

  // The least reaches that the bodies keep to, or else some that they keep to.
  std::optional<Reaches> solve(const Sizes& sizes);

  // Why the latest of those three failed.
  [[nodiscard]] const Unbounded& failure() const { return failure_; }

 private:
  enum class Quality { Least, Coarse, TooSteep };

  std::optional<Reaches> solve(const Search& search, const Setting& tables);
  std::nullopt_t fail(const Unknown& unknown);
  // Whether the reaches stopped growing.
  std::optional<bool> iterate(Reaches& reaches, Number levels, const Search& search,
                              const Setting& setting);
  // The position of an unknown whose guess the bodies exceed, or else the number of unknowns.
  std::optional<std::size_t> first_exceeded(const Reaches& guess, const Setting& setting);

  GroupAnalysis& group_;
  const Analysis& earlier_;
  std::vector<Unknown> unknowns_;
  Unbounded failure_;
  Quality quality_ = Quality::Least;  // Of the latest search.
};

}  // namespace cocogen::productivity
