#pragma once

#include <optional>

#include "productivity/input.hpp"
#include "rocq/statements.hpp"

namespace cocogen::rocq {

// Proves the comparisons of depths at one point of a certificate. One between closed depths is
// `eq_refl` on the checker of Certificate/Demand.v. Any other is an obligation, which goes to
// `lia`.
class SideConditions {
 public:
  using Depth = productivity::Depth;

  SideConditions(const Statements& statements, gallina::Term level)
      : statements_(&statements), level_(std::move(level)) {}

  // Where `proof` shows that `depth` is positive.
  [[nodiscard]] SideConditions given(const Depth& depth, const gallina::Term& proof) const;

  [[nodiscard]] gallina::Term write(const Depth& depth) const {
    return statements_->write(depth, level_);
  }
  // A hole unless it is closed, as only then is it written here just as the goal has it.
  [[nodiscard]] gallina::Term mirrored(const Depth& depth) const;

  [[nodiscard]] Proof at_most(const Depth& low, const Depth& high, const Span& span) const;
  // From agreement at `provided`, which is `written` in the proof, to agreement at `wanted`.
  [[nodiscard]] LeafInclusion lowering(const Depth& wanted, const Depth& provided,
                                       const gallina::Term& written, const Span& span) const;
  // That the input is read at this level, if its relation is conditional on that.
  [[nodiscard]] std::optional<Proof> is_read(const productivity::Location& location,
                                             const productivity::Derivation& derivation,
                                             const Span& span) const;

 private:
  const Statements* statements_;
  gallina::Term level_;
  // The latest positive depth that the checker can use, its proof, and its first level.
  gallina::Term positive_;
  gallina::Term proof_;
  productivity::Number first_ = 0;
};

}  // namespace cocogen::rocq
