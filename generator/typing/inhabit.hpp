#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "syntax/tree.hpp"
#include "text/code.hpp"
#include "typing/program.hpp"

namespace cocogen::typing {

// An atomic term that a search may use. Few are used, so the text is made on request.
struct Ingredient {
  std::function<Code()> text;
  TypePtr type;
};

// Searches for a cheap term of a type.
class Inhabiter {
 public:
  // With `guesses`, it also gives terms that Rocq may refuse: a tactic for a host type, or a term
  // whose type may have other values in it. `taken` has the names that a new variable must avoid.
  Inhabiter(const Scope& scope, bool guesses, syntax::Names taken);

  // An atomic term. Earlier ingredients are preferred.
  std::optional<Code> find(const TypePtr& goal, std::vector<Ingredient> ingredients);

  [[nodiscard]] bool exhausted() const;

 private:
  using Found = std::optional<Code>;

  // `reach` is how many times an ingredient may be applied or projected.
  Found any(const TypePtr& goal, int reach);
  Found build(const TypePtr& goal, int reach);
  Found function(const TypePtr& goal, int reach);
  Found derive(const Ingredient& from, const TypePtr& goal, int reach);
  Found construct(const Codata& codata, const Type& goal, int reach);
  Found layer(const Codata& codata, const Type& goal, const std::string& suffix, int reach);
  Found loop(const Codata& codata, const Type& goal, int reach);
  [[nodiscard]] Found host_value(const Type& goal) const;
  [[nodiscard]] bool same(const Type& one, const Type& other);
  [[nodiscard]] const Codata* codata_of(const Type& type) const;

  const Scope& scope_;
  bool guesses_;
  syntax::Names taken_;
  std::vector<Ingredient> ingredients_;
  std::size_t depth_ = 0;
  std::size_t steps_ = 0;
};

}  // namespace cocogen::typing
