#include "productivity/periodic.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>

namespace cocogen::productivity {
namespace {

// Where two maps share a period, and the one that rises faster stays ahead.
struct Overlap {
  Number start;
  Number period;
};

Overlap overlap(const Periodic& left, const Periodic& right) {
  const Number period = std::lcm(left.period(), right.period());
  const Number start = std::max(left.start(), right.start());
  if (period > kMaxTable) throw TooIrregular();
  const Number gain =
      left.rise() * (period / left.period()) - right.rise() * (period / right.period());
  if (gain == 0) return {start, period};
  Number behind = 0;
  for (Number level = start; level < start + period; ++level) {
    behind = std::max(behind, gain > 0 ? right(level) - left(level) : left(level) - right(level));
  }
  return {start + period * ((behind + std::abs(gain) - 1) / std::abs(gain)), period};
}

template <class Operation>
Periodic combine(const Periodic& left, const Periodic& right, Operation operation) {
  const Overlap shared = overlap(left, right);
  return Periodic::of(shared.start, shared.period,
                      [&](Number level) { return operation(left(level), right(level)); });
}

}  // namespace

Periodic Periodic::of(Number start, Number period, const Function& function) {
  if (start > kMaxTable || period > kMaxTable) throw TooIrregular();
  Periodic map;
  map.values_.resize(static_cast<std::size_t>(start + period));
  Number level = 0;
  for (Number& value : map.values_) value = function(level++);
  const Number next = function(level);
  if (next > kMaxValue || std::ranges::max(map.values_) > kMaxValue) throw TooIrregular();
  map.start_ = start;
  map.rise_ = next - map(start);
  map.simplify();
  return map;
}

Periodic Periodic::constant(Number value) {
  return of(0, 1, [&](Number /*level*/) { return value; });
}

Periodic Periodic::identity() {
  return of(0, 1, [](Number level) { return level; });
}

std::optional<Periodic> Periodic::guess(const std::vector<Number>& values) {
  const auto size = static_cast<Number>(values.size());
  const auto value = [&](Number level) { return values[static_cast<std::size_t>(level)]; };
  const Number start = size / 2;
  for (Number period = 1; start + 2 * period < size; ++period) {
    const Number rise = value(start + period) - value(start);
    Number level = start;
    while (level + period < size && value(level + period) - value(level) == rise) ++level;
    if (level + period == size && rise >= 0) return of(start, period, value);
  }
  return std::nullopt;
}

void Periodic::simplify() {
  const Periodic old = *this;
  Number shorter = 1;
  const auto repeats = [&] {
    if (old.period() % shorter != 0 || old.rise_ * shorter % old.period() != 0) return false;
    rise_ = old.rise_ * shorter / old.period();
    for (Number level = old.start_; level < old.start_ + old.period(); ++level) {
      if (old(level + shorter) != old(level) + rise_) return false;
    }
    return true;
  };
  while (!repeats()) ++shorter;
  while (start_ > 0 && old(start_ - 1 + shorter) == old(start_ - 1) + rise_) --start_;
  values_.resize(static_cast<std::size_t>(start_ + shorter));
}

Number Periodic::operator()(Number level) const {
  const Number turns = level < start_ ? 0 : (level - start_) / period();
  return values_[static_cast<std::size_t>(level - turns * period())] + turns * rise_;
}

std::optional<Number> Periodic::first_positive() const {
  return first_above(*this, Periodic());
}

Periodic Periodic::from(Number level) const {
  if (level == 0) return *this;
  return of(std::max(start_, level), period(),
            [&](Number n) { return n < level ? 0 : (*this)(n); });
}

Periodic Periodic::until(Number level) const {
  return of(level, 1, [&](Number n) { return (*this)(std::min(n, level)); });
}

Periodic Periodic::monotone() const {
  if (std::ranges::is_sorted(values_) && values_.back() <= (*this)(start_) + rise_) return *this;
  const Number settled = overlap(*this, constant(std::ranges::max(values_))).start + period();
  Number highest = 0;
  return of(settled, period(), [&](Number n) { return highest = std::max(highest, (*this)(n)); });
}

Periodic Periodic::after(const Periodic& inner) const {
  const Number start = inner.rise_ == 0 ? inner.start_ : overlap(inner, constant(start_)).start;
  const Number turns = period() / std::gcd(inner.rise_, period());
  return of(start, inner.period() * turns, [&](Number level) { return (*this)(inner(level)); });
}

Periodic operator+(const Periodic& left, const Periodic& right) {
  return Periodic::of(std::max(left.start(), right.start()),
                      std::lcm(left.period(), right.period()),
                      [&](Number level) { return left(level) + right(level); });
}

Periodic operator-(const Periodic& left, const Periodic& right) {
  return combine(left, right, [](Number a, Number b) { return std::max<Number>(a - b, 0); });
}

Periodic operator*(const Periodic& map, Number factor) {
  return Periodic::of(map.start(), map.period(), [&](Number level) { return map(level) * factor; });
}

Periodic operator/(const Periodic& map, Number divisor) {
  if (divisor == 0) return {};
  return Periodic::of(map.start(), map.period() * (divisor / std::gcd(map.rise(), divisor)),
                      [&](Number level) { return map(level) / divisor; });
}

Periodic max(const Periodic& left, const Periodic& right) {
  return combine(left, right, [](Number a, Number b) { return std::max(a, b); });
}

Periodic min(const Periodic& left, const Periodic& right) {
  return combine(left, right, [](Number a, Number b) { return std::min(a, b); });
}

std::optional<Number> first_above(const Periodic& left, const Periodic& right, Number first) {
  const Overlap shared = overlap(left, right);
  // One period more, since a map that has only caught up is ahead a period later.
  const Number end = std::max(shared.start, first) + 2 * shared.period;
  for (Number level = first; level < end; ++level) {
    if (left(level) > right(level)) return level;
  }
  return std::nullopt;
}

}  // namespace cocogen::productivity
