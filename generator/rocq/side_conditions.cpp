#include "rocq/side_conditions.hpp"

#include <algorithm>

#include "gallina/library.hpp"
#include "rocq/arithmetic.hpp"
#include "rocq/obligations.hpp"

namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using productivity::Depth;
using productivity::Number;
using Kind = Depth::Kind;

// Whether Tactics/Sizes.v can read the depth.
bool is_sum_of_sizes(const Depth& depth) {
  switch (depth.kind()) {
    case Kind::Atom:
      return depth.as_atom().is_size;
    case Kind::Sub:
      return depth.operands().back().constant() && is_sum_of_sizes(depth.operands().front());
    case Kind::Mul:
      return depth.operands().front().constant() && is_sum_of_sizes(depth.operands().back());
    case Kind::Constant:
    case Kind::Succ:
    case Kind::Pred:
    case Kind::Add:
      return std::ranges::all_of(depth.operands(), is_sum_of_sizes);
    default:
      return false;
  }
}

}  // namespace

SideConditions SideConditions::given(const Depth& depth, const Term& proof) const {
  SideConditions inner = *this;
  inner.supposed_ = std::make_shared<Supposition>(Supposition{depth, proof, supposed_});
  const auto& table = depth.closed();
  const auto first = table && reflected(depth) ? table->first_positive() : std::nullopt;
  if (first > first_) {
    inner.checked_ = inner.supposed_;
    inner.first_ = *first;
  }
  return inner;
}

SideConditions SideConditions::in_row(const core::Term& match, std::size_t row) const {
  constexpr Number kLargestPattern = 16;
  SideConditions inner = *this;
  const productivity::DepthReader& reader = statements_->member().reader;
  for (const core::Binding& arg : statements_->definition().args) {
    if (match.rows[row].patterns.empty() || !reader.size_of(arg)) continue;
    const core::Id id = arg.variable.id;
    Number& least = inner.least_sizes_[id];
    while (least < kLargestPattern && !reader.possible_rows(match, {{id, least}})[row]) ++least;
  }
  return inner;
}

SideConditions SideConditions::at(const Term& level) const {
  SideConditions inner(*statements_, level);
  inner.supposed_ = inner.outer_ = supposed_;
  inner.least_sizes_ = least_sizes_;
  return inner;
}

void SideConditions::use_all() const {
  for (Supposition* each = supposed_.get(); each != nullptr; each = each->earlier.get()) {
    each->is_used = true;
  }
}

Term SideConditions::mirrored(const Depth& depth) const {
  return depth.has_atoms() ? hole() : write(depth);
}

std::optional<Term> SideConditions::positive(const Depth& depth) const {
  for (Supposition* each = supposed_.get(); each != outer_.get(); each = each->earlier.get()) {
    if (each->depth != depth) continue;
    each->is_used = true;
    return each->proof;
  }
  return std::nullopt;
}

std::optional<Term> SideConditions::without_checker(const Depth& low, const Depth& high) const {
  if (low == high) return name("Peano.le_n")(hole());
  if (low.constant() == 1) return positive(high);
  const Depth* cut_down = &low;
  Number add = 0;
  for (; cut_down->kind() == Kind::Succ; ++add) cut_down = &cut_down->operands().front();
  const Depth* base = cut_down;
  Number cut = 0;
  for (; *base != high && base->kind() == Kind::Pred; ++cut) base = &base->operands().front();
  const std::optional<Term> proof =
      *base == high && add > 0 && add <= cut ? positive(*cut_down) : std::nullopt;
  if (!proof) return std::nullopt;
  return chp::kDemand["regained"](numeral(add), numeral(cut), write(high), *proof);
}

bool SideConditions::holds_by_size(const Depth& low, const Depth& high) const {
  // A hypothesis could be an equation that puts another term in the place of the size.
  if (!is_sum_of_sizes(low) || !is_sum_of_sizes(high) ||
      hypothesis_count(statements_->definition()) > 0) {
    return false;
  }
  std::vector<productivity::Atom> sizes;
  low.collect_atoms(sizes);
  high.collect_atoms(sizes);
  if (sizes.size() != 1) return false;
  const auto over_level = [](const Depth& depth) {
    return depth.at(Depth::level(), [](const Depth&) { return Depth::level(); }).closed();
  };
  const auto lower = over_level(low);
  const auto upper = over_level(high);
  const auto least = least_sizes_.find(sizes.front().term->variable.id);
  return lower && upper &&
         productivity::at_most(*lower, *upper, least == least_sizes_.end() ? 0 : least->second);
}

Proof SideConditions::at_most(const Depth& low, const Depth& high, const Span& span) const {
  if (holds_by_size(low, high)) {
    return Proof::by(run(LibraryFile{"CHP.Tactics.Sizes"}["compare"]).at(span));
  }
  const std::optional<Term> left = reflected(low);
  const std::optional<Term> right = reflected(high);
  const auto& lower = low.closed();
  const auto& upper = high.closed();
  if (!left || !right || !lower || !upper || !productivity::at_most(*lower, *upper, first_)) {
    return left_open(span);
  }
  if (low != high && productivity::at_most(*lower, *upper)) {
    return {chp::kDemand["always"](*left, *right, logic("eq_refl"), level_)};
  }
  if (const std::optional<Term> proof = without_checker(low, high)) return {*proof};
  checked_->is_used = true;
  return {chp::kDemand["under"](reflected(checked_->depth).value_or(Term()), numeral(first_), *left,
                                *right, logic("eq_refl"), level_, checked_->proof)};
}

Proof SideConditions::left_open(const Span& span) const {
  use_all();
  return Proof::by(obligation(Obligation::Demand, statements_->definition(), span));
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
