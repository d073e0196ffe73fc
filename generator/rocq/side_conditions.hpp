#pragma once

#include <memory>
#include <optional>

#include "productivity/input.hpp"
#include "rocq/statements.hpp"

namespace cocogen::rocq {

// Proves the comparisons of depths at one point of a certificate. One between closed depths is
// `eq_refl` on the checker of Certificate/Demand.v, and so is one that depends on a single size.
// Any other is an obligation, which goes to `lia`.
class SideConditions {
 public:
  using Depth = productivity::Depth;

  SideConditions(const Statements& statements, gallina::Term level)
      : statements_(&statements), level_(std::move(level)) {}

  // Where `proof` shows that `depth` is positive.
  [[nodiscard]] SideConditions given(const Depth& depth, const gallina::Term& proof) const;
  // Where the match has taken the row.
  [[nodiscard]] SideConditions in_row(const core::Term& match, std::size_t row) const;
  // In a proof about another level.
  [[nodiscard]] SideConditions at(const gallina::Term& level) const;

  // Whether a proof so far may rest on what was last `given`.
  [[nodiscard]] bool is_used() const { return supposed_->is_used; }
  // For a goal that is left to automation, which may use all that is given.
  void use_all() const;

  [[nodiscard]] gallina::Term write(const Depth& depth) const {
    return statements_->write(depth, level_);
  }
  // A hole unless it is closed, as only then is it written here just as the goal has it.
  [[nodiscard]] gallina::Term mirrored(const Depth& depth) const;

  [[nodiscard]] Proof at_most(const Depth& low, const Depth& high, const Span& span) const;
  // A comparison that is an obligation.
  [[nodiscard]] Proof left_open(const Span& span) const;
  // From agreement at `provided`, which is `written` in the proof, to agreement at `wanted`.
  [[nodiscard]] LeafInclusion lowering(const Depth& wanted, const Depth& provided,
                                       const gallina::Term& written, const Span& span) const;
  // That the input is read at this level, if its relation is conditional on that.
  [[nodiscard]] std::optional<Proof> is_read(const productivity::Location& location,
                                             const productivity::Derivation& derivation,
                                             const Span& span) const;

 private:
  // That a depth is positive.
  struct Supposition {
    Depth depth;
    gallina::Term proof;
    std::shared_ptr<Supposition> earlier;
    bool is_used = false;
  };

  [[nodiscard]] std::optional<gallina::Term> positive(const Depth& depth) const;
  [[nodiscard]] std::optional<gallina::Term> without_checker(const Depth& low,
                                                             const Depth& high) const;
  [[nodiscard]] bool holds_by_size(const Depth& low, const Depth& high) const;

  const Statements* statements_;
  gallina::Term level_;
  std::shared_ptr<Supposition> supposed_;  // The latest.
  std::shared_ptr<Supposition> outer_;     // The latest that is about another level.
  // The latest that the checker can use, and the first level at which it holds.
  std::shared_ptr<Supposition> checked_;
  productivity::Number first_ = 0;
  productivity::Sizes least_sizes_;  // That the args can have in the rows taken.
};

}  // namespace cocogen::rocq
