#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "asking/function_finder.hpp"
#include "asking/substitution.hpp"

namespace cocogen::asking {

// What a term takes from around it, as the first arguments of a definition.
struct Closure {
  Variables captured;
  std::vector<TermPtr> given;
  TermPtr closed;
};

// One function of a local `fix` or `cofix`, as a constant that is yet to be defined.
struct NamedFunction {
  std::string own_name;
  const Global* constant = nullptr;
  Equation equation;
  TermPtr value;
};

// For the closure of a `fix` or a `cofix`. The constant for `go` is named `owner_go`.
std::vector<NamedFunction> named_functions(Translation& translation, const std::string& owner,
                                           const Closure& closure);

// Gives a name, and so a demand, to a recursive function that has none. The new definition converts
// to the term that it replaces. Each function gives a call of it, or null to leave the call alone.
class Lifter {
 public:
  explicit Lifter(Translation& translation) : translation_(translation) {}

  // The definition at hand, and the globals that are not in scope before it is complete.
  void set_current(std::string name, std::vector<const Global*> unavailable);

  // For a call of a local `fix` or `cofix`.
  TermPtr lift(const TermPtr& call, const Span& place);
  // For a call of a generic function, at types that hold codata.
  TermPtr specialise(const TermPtr& call, const Equation& generic, const Span& place);
  // For a call that a library has a better equation for than the function's own.
  TermPtr by_library_lemma(const TermPtr& call, const Span& place);

 private:
  Closure close(const TermPtr& term);
  core::Definition& define(const Global& constant, const Equation& equation, const TermPtr& value,
                           const std::string& key, const Span& place);

  Translation& translation_;
  std::string current_ = "local";
  std::vector<const Global*> unavailable_;
  const Global* interp_ = nullptr;
  std::size_t lifted_ = 0;
};

}  // namespace cocogen::asking
