#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "core/program.hpp"

// The cases into which a definition falls by the matches on its arguments at the top of its body.
namespace cocogen::rocq::laws {

// A constructor that an argument starts with.
struct Choice {
  std::size_t arg = 0;
  std::string name;                          // Unqualified.
  const core::Constructor* built = nullptr;  // Of a coinductive type, which is then `type`.
  const core::Codata* type = nullptr;
  core::TermPtr pattern = {};            // Otherwise the user's own, unless it is a standard one.
  std::vector<std::string> fields = {};  // The names that a row gives them, or "".
  bool has_indices = false;              // The match says so, with `in`.
};

struct ArgumentCase {
  std::vector<Choice> choices;  // In the order of matching.
  core::Terms rest;             // What is left of the body.
};

// Empty if the body does not start with a match on an argument.
std::vector<ArgumentCase> argument_cases(const core::Definition& definition);

}  // namespace cocogen::rocq::laws
