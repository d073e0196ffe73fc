#include "rocq/side_conditions.hpp"

#include "gallina/library.hpp"
#include "rocq/arithmetic.hpp"
#include "rocq/obligations.hpp"

namespace cocogen::rocq {

using namespace gallina;  // NOLINT(google-build-using-namespace)

SideConditions SideConditions::given(const Depth& depth, const Term& proof) const {
  SideConditions inner = *this;
  const std::optional<Term> positive = reflected(depth);
  const auto& table = depth.closed();
  const auto first = positive && table ? table->first_positive() : std::nullopt;
  if (first > first_) {
    inner.positive_ = *positive;
    inner.proof_ = proof;
    inner.first_ = *first;
  }
  return inner;
}

Term SideConditions::mirrored(const Depth& depth) const {
  return depth.has_atoms() ? hole() : write(depth);
}

Proof SideConditions::at_most(const Depth& low, const Depth& high, const Span& span) const {
  const std::optional<Term> left = reflected(low);
  const std::optional<Term> right = reflected(high);
  const auto& lower = low.closed();
  const auto& upper = high.closed();
  if (!left || !right || !lower || !upper || !productivity::at_most(*lower, *upper, first_)) {
    return Proof::by(obligation(Obligation::Demand, statements_->definition(), span));
  }
  if (productivity::at_most(*lower, *upper)) {
    return {chp::kDemand["always"](*left, *right, logic("eq_refl"), level_)};
  }
  return {chp::kDemand["under"](positive_, number(first_), *left, *right, logic("eq_refl"), level_,
                                proof_)};
}

LeafInclusion SideConditions::lowering(const Depth& wanted, const Depth& provided,
                                       const Term& written, const Span& span) const {
  return [=, *this](const Shape& leaf) -> std::optional<Proof> {
    if (!wanted.has_atoms() && wanted == provided) return std::nullopt;
    return by_lemma(chp::kRule["lower"](layered(leaf), hole(), written),
                    {at_most(wanted, provided, span)});
  };
}

std::optional<Proof> SideConditions::is_read(const productivity::Location& location,
                                             const productivity::Derivation& derivation,
                                             const Span& span) const {
  if (!location.is_root || !location.parts.empty()) return std::nullopt;
  const auto& provided = derivation.inputs[location.input].provided;
  if (!provided || provided->from == 0) return std::nullopt;
  return at_most(1, provided->reading(), span);
}

}  // namespace cocogen::rocq
