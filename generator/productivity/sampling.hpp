#pragma once

#include <optional>
#include <vector>

#include "productivity/amount.hpp"

// An amount with atoms is judged by trying values for them. That is a guess, which Rocq checks.
namespace cocogen::productivity {

struct Sampled {
  Periodic most;         // The pointwise greatest table among the samples.
  bool bounded = false;  // Large values of the atoms gave nothing greater than small ones.
};

// The amount where each guard is positive, and zero elsewhere. Absent if it is not linear.
std::optional<Sampled> sample(const Amount& amount, const std::vector<Amount>& guards = {});

}  // namespace cocogen::productivity
