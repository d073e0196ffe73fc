#pragma once

#include <cstddef>
#include <vector>

#include "syntax/tree.hpp"
#include "typing/patterns.hpp"

namespace cocogen::typing {

// A row of a match, with no alternatives in its patterns.
struct Clause {
  std::vector<Pattern> patterns;
  TermPtr body;
  syntax::Names bound;      // By the patterns.
  syntax::Names mentioned;  // Every name of the patterns and of the body.
};

// Thrown when rewriting a term would take it beyond the limits on size.
struct TooLarge {};

// What the rewritings of one term share.
struct RewriteState {
  const Scope& scope;
  syntax::Names taken = {};  // Every name in the term, so that a new variable captures none.
  std::size_t work = 0;

  // In a pattern, the name of a constructor would not be a variable.
  std::string fresh(const std::string& stem) {
    std::string name = syntax::fresh_name(stem, taken);
    return scope.redefines(name) ? fresh(stem) : name;
  }

  void spend(std::size_t amount) {
    if (work += amount; work > syntax::kMaxNodes) throw TooLarge{};
  }
};

// Whether a declared type's constructor is nested, or shares its column with a variable.
bool needs_flattening(const std::vector<Clause>& clauses);

// Nested matches that choose the same clause, in which neither happens. Nodes may be shared.
TermPtr flatten(const std::vector<TermPtr>& scrutinees, const std::vector<Clause>& clauses,
                const Span& span, RewriteState& state);

}  // namespace cocogen::typing
