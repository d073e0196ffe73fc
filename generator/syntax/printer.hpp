#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>

#include "syntax/term.hpp"
#include "text/code.hpp"

namespace cocogen::syntax {

// Each may be empty.
struct PrintHooks {
  // Asked first at every node that is not a pattern. What it gives must be atomic.
  std::function<std::optional<Code>(const Term&)> replace = {};
  // A function to apply to a scrutinee of a match, or the empty string.
  std::function<std::string(const Term& match, std::size_t column)> view = {};
  // The text for a name in a pattern.
  std::function<std::string(const Term&)> pattern_name = {};
  // What stands for the `in` clause of a scrutinee that has a view.
  std::function<TermPtr(const Term& match, std::size_t column)> view_family = {};
};

// Rocq text with the parentheses that it needs, marked with its places in the spec.
Code print_term(const TermPtr& term, const PrintHooks& hooks = {});
Code print_argument(const TermPtr& term, const PrintHooks& hooks = {});
Code print_pattern_argument(const TermPtr& pattern, const PrintHooks& hooks = {});

}  // namespace cocogen::syntax
