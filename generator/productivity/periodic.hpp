#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <vector>

namespace cocogen::productivity {

using Number = std::int64_t;

// A demand's table or one of its values would pass the limits below.
struct TooIrregular : std::runtime_error {
  TooIrregular() : std::runtime_error("a demand is too irregular") {}
};

constexpr Number kMaxTable = Number{1} << 14;
constexpr Number kMaxValue = Number{1} << 30;

// A map on levels that is eventually periodic: from `start` on, each `period` further levels add
// `rise`. The period and the start are the least possible, so equal maps are equal values.
class Periodic {
 public:
  using Function = std::function<Number(Number)>;

  Periodic() = default;  // Zero everywhere.
  // `function` must be periodic from `start` on.
  static Periodic of(Number start, Number period, const Function& function);
  static Periodic constant(Number value);
  static Periodic identity();
  // The simplest map that continues `values`, if their second half shows a period.
  static std::optional<Periodic> guess(const std::vector<Number>& values);

  Number operator()(Number level) const;
  [[nodiscard]] Number start() const { return start_; }
  [[nodiscard]] Number period() const { return static_cast<Number>(values_.size()) - start_; }
  [[nodiscard]] Number rise() const { return rise_; }
  [[nodiscard]] bool is_constant() const { return values_.size() == 1 && rise_ == 0; }
  [[nodiscard]] bool is_zero() const { return is_constant() && values_.front() == 0; }
  [[nodiscard]] std::optional<Number> first_positive() const;

  // Zero before `level`.
  [[nodiscard]] Periodic from(Number level) const;
  // Constant from `level` on.
  [[nodiscard]] Periodic until(Number level) const;
  // The least monotone map above it.
  [[nodiscard]] Periodic monotone() const;
  [[nodiscard]] Periodic after(const Periodic& inner) const;

  bool operator==(const Periodic&) const = default;

 private:
  void simplify();

  std::vector<Number> values_ = {0};  // For the levels below start + period.
  Number start_ = 0;
  Number rise_ = 0;
};

Periodic operator+(const Periodic& left, const Periodic& right);
Periodic operator-(const Periodic& left, const Periodic& right);  // Never below zero.
Periodic operator*(const Periodic& map, Number factor);
Periodic operator/(const Periodic& map, Number divisor);  // Zero for a divisor of zero.
Periodic max(const Periodic& left, const Periodic& right);
Periodic min(const Periodic& left, const Periodic& right);

// The first level from `first` on at which `left` is above `right`.
std::optional<Number> first_above(const Periodic& left, const Periodic& right, Number first = 0);
inline bool at_most(const Periodic& left, const Periodic& right, Number first = 0) {
  return !first_above(left, right, first);
}

}  // namespace cocogen::productivity
