#pragma once

#include <functional>
#include <unordered_map>
#include <vector>

#include "asking/term.hpp"

namespace cocogen::asking {

// Copies explicit terms, with terms in place of some variables and globals. Each binder of a copy
// is new, so nothing is captured. A `fun` that lands at the head of an application is reduced.
class Substitution {
 public:
  void add(const VariablePtr& variable, TermPtr value) { variables_[variable] = std::move(value); }
  void add(const Global* global, TermPtr value) { globals_[global] = std::move(value); }
  // This very node of the term gives way to `value`, which may use the variables bound around it.
  void add_part(const TermPtr& part, TermPtr value) { parts_[part] = std::move(value); }
  // Gives a new variable, which takes the place of this one from now on.
  VariablePtr renew(const VariablePtr& variable);
  Variables renew(const Variables& variables);

  TermPtr operator()(const TermPtr& term);

 private:
  TermPtr copy(const Application& application);
  TermPtr copy(const Match& match);
  TermPtr copy(const Recursion& recursion);

  std::unordered_map<VariablePtr, TermPtr> variables_;
  std::unordered_map<const Global*, TermPtr> globals_;
  std::unordered_map<TermPtr, TermPtr> parts_;
};

// `function arguments`, with each leading `fun` reduced.
TermPtr beta(const TermPtr& function, const std::vector<TermPtr>& arguments);

// The body of one function of a block, with `selves` for the block's names, applied.
TermPtr unrolled(const Recursion& recursion, std::size_t which, const std::vector<TermPtr>& selves,
                 const std::vector<TermPtr>& arguments);

}  // namespace cocogen::asking
