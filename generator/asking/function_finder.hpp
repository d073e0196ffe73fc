#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "asking/term.hpp"
#include "core/program.hpp"

namespace cocogen::asking {

struct Translation;
class Typer;

// `forall variables, f arguments = body`, at the type `result`.
struct Equation {
  Variables variables;
  TermPtr result;
  TermPtr body;
  std::optional<std::size_t> decreasing = {};  // Among the variables, if it is a `fix`.
  bool recursive = false;
  const Global* lemma = nullptr;  // Null if it holds by unfolding.
};

// Follows the user's own functions where codata reaches them.
class FunctionFinder {
 public:
  explicit FunctionFinder(Translation& translation) : translation_(translation) {}

  // For a call of a constant that has no role yet. Gives the call itself once the constant is a
  // definition of the module, or a convertible term to translate in its place, or else null.
  TermPtr follow(const TermPtr& call, const Span& place);

  // Null if it is opaque and has no `f_eq` beside it.
  std::optional<Equation> equation_of(const Global& constant);

  // Null unless the lemma says `forall variables, constant variables = body`, for any relation.
  std::optional<Equation> stated_by(const Global& lemma, const Global& constant);

  // An existing definition, in two steps so that several can call each other.
  core::Definition& enter(const Global& constant, const Equation& equation, std::string name,
                          const std::string& key, const Span& place);
  void fill(core::Definition& definition, const Equation& equation);
  // The key under which `Excluded` would hold each definition that was found.
  [[nodiscard]] const std::map<const core::Definition*, std::string>& found() const {
    return found_;
  }

 private:
  std::optional<Equation> equation_beside(const Global& constant);
  Equation unfolding(const Global& constant, const TermPtr& body);
  bool must_unfold(const Equation& equation, const TermPtr& call, const Span& place);
  bool is_single_call(const Equation& equation, const Span& place);

  Translation& translation_;
  std::map<const core::Definition*, std::string> found_;
  std::map<const Global*, std::optional<Equation>> equations_;
  std::size_t unfoldings_ = 0;
};

// How many of the first variables each recursive call passes on as they are.
std::size_t count_uniform(const Variables& variables, const TermPtr& body,
                          const std::vector<const Global*>& group);
// How many of those are types.
std::size_t count_params(Typer& typer, const Equation& equation,
                         const std::vector<const Global*>& group);

}  // namespace cocogen::asking
