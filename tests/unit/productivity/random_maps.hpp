#pragma once

#include <random>
#include <vector>

#include "productivity/periodic.hpp"

namespace cocogen::productivity::test {

// Seeded, and the same on every platform.
class RandomMaps {
 public:
  explicit RandomMaps(unsigned seed) : engine_(seed) {}

  Number below(Number bound) { return static_cast<Number>(engine_()) % bound; }

  Periodic monotone() {
    const Number start = below(5);
    const Number period = 1 + below(4);
    std::vector<Number> values = {below(3)};
    for (Number level = 0; level < start + period; ++level)
      values.push_back(values.back() + below(3));
    return Periodic::of(start, period,
                        [&](Number level) { return values[static_cast<std::size_t>(level)]; });
  }

 private:
  std::mt19937 engine_;
};

}  // namespace cocogen::productivity::test
