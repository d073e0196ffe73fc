#pragma once

#include <optional>
#include <vector>

#include "productivity/depth.hpp"

// A depth with atoms is judged by trying values for them. That is a guess, which Rocq checks.
namespace cocogen::productivity {

struct Sampled {
  Periodic most;         // The pointwise greatest table among the samples.
  bool bounded = false;  // Large values of the atoms gave nothing greater than small ones.
};

// The depth where each of `positive` is so, and zero elsewhere. Absent if it is not linear.
std::optional<Sampled> sample(const Depth& depth, const std::vector<Depth>& positive = {});

}  // namespace cocogen::productivity
