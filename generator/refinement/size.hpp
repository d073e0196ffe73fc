#pragma once

#include <cstddef>
#include <vector>

#include "core/program.hpp"

// The size of an inductive value, as a `fix`. The engine may not know the type's constructors, so
// the size counts just the parts that calls descend into, found by the user's own patterns.
namespace cocogen::refinement {

// One match on the way from an argument to a part of it.
struct Descent {
  core::TermPtr pattern;        // Null for a step such as `n - 1`.
  core::TermPtr part;           // A variable of the pattern.
  bool is_irrefutable = false;  // Rocq would refuse a second clause.
};

struct Part {
  std::vector<Descent> path;
  std::size_t sort = 0;  // Its type's position among the sorts.
};

// A type that is descended into.
struct Sort {
  const core::Binding* example = nullptr;  // An arg of that type.
  std::vector<Part> parts = {};
};

// The function that gives the size of a sort. Null if no `fix` that Rocq accepts is known.
core::TermPtr size_function(const std::vector<Sort>& sorts, std::size_t sort);

// `factor * size + offset`
core::TermPtr scaled(const core::TermPtr& size, std::size_t factor, std::size_t offset);

}  // namespace cocogen::refinement
