#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "productivity/group.hpp"

namespace cocogen::productivity {

// One unknown of inference: what a dimension of a member reads of a component of an arg.
struct Cell {
  std::size_t member = 0;
  std::size_t dimension = 0;
  std::size_t arg = 0;
  std::size_t component = 0;
  combinators::Shape shape;
  Number first = 0;  // The dimension's first level.
};

// A reach for each cell.
using Reaches = std::vector<Periodic>;

// Tries demands on a group: it supposes them of the recursive calls, and sees what the bodies read.
class Estimator {
 public:
  // Sets the stated demands in the members' summaries. The others are its cells.
  Estimator(GroupAnalysis& group, const Analysis& earlier);

  [[nodiscard]] const std::vector<Cell>& cells() const { return cells_; }
  [[nodiscard]] Member& member(const Cell& cell) const { return group_.members[cell.member]; }
  [[nodiscard]] Setting setting(const Sizes& sizes, Written written) const;

  void suppose(const Cell& cell, std::optional<Need> need) const;
  void suppose(const Reaches& reaches, Written written) const;
  // Derives each dimension again, and keeps the derivations in the members.
  void derive_all(const Setting& setting) const;
  // After `derive_all`.
  [[nodiscard]] Slot& slot(const Cell& cell) const;
  [[nodiscard]] Unbounded unbounded(const Cell& cell) const;
  // Derives all, and gives what is read. Throws Unbounded where no closed reach bounds that.
  [[nodiscard]] Reaches read(const Setting& setting) const;

  // The least reaches that the bodies keep to, or else some that they keep to. Throws Unbounded.
  [[nodiscard]] Reaches solve(const Sizes& sizes) const;

 private:
  [[nodiscard]] std::optional<std::size_t> first_exceeded(const Reaches& guess,
                                                          const Setting& setting) const;

  GroupAnalysis& group_;
  const Analysis& earlier_;
  std::vector<Cell> cells_;
};

// For a lone member: demands that shift with the size of `arg`. If it finds any that the body keeps
// to, it leaves them supposed.
bool fit_shifts(const Estimator& estimator, Member& member, const typing::Binding& arg);

}  // namespace cocogen::productivity
