#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "diagnostics/source.hpp"

namespace cocogen {

// A byte range of printed text, and the place in a spec that it stands for.
struct Origin {
  std::size_t begin = 0;
  std::size_t end = 0;
  Span span;
};

struct Printed {
  std::string text;
  std::vector<Origin> origins;  // Nested ranges; the smallest around an offset is the most exact.

  void append(const Printed& more) {
    for (const Origin& origin : more.origins) {
      origins.push_back({text.size() + origin.begin, text.size() + origin.end, origin.span});
    }
    text += more.text;
  }
};

}  // namespace cocogen
