#pragma once

#include <cstddef>
#include <optional>

#include "core/term.hpp"

namespace cocogen::core {

// A pattern or a value, taken apart at its top.
struct Constructed {
  std::size_t position = 0;  // Of the constructor in its type. 0 if that is not known.
  Terms fields = {};         // Without those that are implicit.
};

// Absent for a pattern that matches anything. It looks through aliases and annotations.
std::optional<Constructed> constructed(const TermPtr& pattern);

}  // namespace cocogen::core
