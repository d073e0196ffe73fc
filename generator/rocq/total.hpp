#pragma once

#include "rocq/interface.hpp"
#include "rocq/knot.hpp"

// A group whose values are those of its total version.
namespace cocogen::rocq {

void define_by_total(const Knot& knot, Interface& interface);

// Proves a member's equation, once its variables and its hypotheses are introduced.
gallina::Tactic equation_by_total(const Knot& knot, std::size_t member);

}  // namespace cocogen::rocq
