#pragma once

#include <map>
#include <optional>
#include <vector>

#include "combinators/form.hpp"
#include "productivity/depth.hpp"

namespace cocogen::productivity {

// Supposed sizes of args: the value of a number, the length of a list.
using Sizes = std::map<core::Id, Number>;

// Reads the terms of one definition as depths.
class DepthReader {
 public:
  // `whole` must outlive it.
  DepthReader(const core::Definition& definition, const core::TermPtr& body,
              const combinators::NeededWhole& whole);

  // A stated demand, in which the definition's `level` is the level.
  [[nodiscard]] Depth stated(const core::TermPtr& expression) const;
  [[nodiscard]] Depth number(const core::TermPtr& term) const;
  [[nodiscard]] Depth length(const core::TermPtr& term) const;
  // The size of a number or of a list. Absent for an arg of another type, or one that varies.
  [[nodiscard]] std::optional<Depth> size_of(const core::Binding& arg) const;

  // A callee's demand at the level `depth`, for the arguments of a call.
  [[nodiscard]] Depth at_call(const Depth& demand, const Depth& depth,
                              const combinators::Call& call) const;

  // The rows that a match may take, given the sizes.
  [[nodiscard]] std::vector<bool> possible_rows(const core::Term& match, const Sizes& sizes) const;

 private:
  [[nodiscard]] Depth atom(Atom made) const;
  [[nodiscard]] std::optional<Depth> known_size(const core::TermPtr& term) const;
  void learn_pattern(const core::TermPtr& pattern, const Depth& size);

  const core::Definition* definition_;
  const combinators::NeededWhole* whole_;
  // The sizes of args, and of the variables that patterns bind to their parts.
  std::map<core::Id, Depth> sizes_;
};

// Puts the supposed sizes in place of their atoms.
Depth supposing(const Depth& depth, const Sizes& sizes);

}  // namespace cocogen::productivity
