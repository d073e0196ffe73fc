#pragma once

#include <cstddef>
#include <set>
#include <unordered_map>

#include "combinators/environment.hpp"

namespace cocogen::combinators {

// Finds the reads in a data term. A read, such as `hd x`, gets data out of varying codata. It is
// shown equal in the two environments and bound to a variable, and what remains does not vary.
class Reads {
 public:
  explicit Reads(const Environment& environment) : environment_(environment) {}

  bool is_read(const core::TermPtr& term);

 private:
  [[nodiscard]] bool observes(const core::TermPtr& term);
  bool traps(const core::TermPtr& term);
  void add_read_variables(const core::TermPtr& term, std::set<core::Id>& variables);

  const Environment& environment_;
  std::unordered_map<core::TermPtr, bool> trapping_;
  std::size_t version_ = 0;  // Of the environment that `trapping_` is about.
};

}  // namespace cocogen::combinators
