#pragma once

#include <string>
#include <vector>

#include "syntax/tree.hpp"
#include "typing/program.hpp"
#include "typing/scope.hpp"

// Questions about typed patterns.
namespace cocogen::typing {

// The declared type whose constructor stands at the top of the pattern, or null.
const Codata* viewed_type(const syntax::Term& pattern, const Facts& facts);

// A pattern with no alternatives, taken apart at its top.
struct Pattern {
  std::vector<std::string> names = {};  // The variables that stand for the whole.
  TermPtr source = nullptr;             // Without `names`. Null if it matches anything.
  TermPtr head = nullptr;               // The constructor's name. Null for a literal.
  std::string constructor = {};
  std::vector<std::string> family = {};  // The type's constructors; none if they are not all known.
  bool endless = false;                  // No list of constructors can cover the type.
  bool viewed = false;                   // The constructor is of a declared type.
  bool viewed_below = false;             // So is one in the fields, at any depth.
  std::vector<Pattern> fields = {};
};

// Given the names that the clause's body uses, a lone name that looks like a constructor of an
// unscanned library counts as one. It then stays in a pattern, where Rocq decides what it is.
Pattern analyse_pattern(const TermPtr& pattern, const Facts& facts, const Scope& scope,
                        const syntax::Names* used = nullptr);

enum class Useful { No, Perhaps, Yes };

// Whether `row` matches a value that none of `earlier` does. A null pattern matches anything.
using PatternRow = std::vector<const Pattern*>;
Useful is_useful(const std::vector<PatternRow>& earlier, const PatternRow& row);

}  // namespace cocogen::typing
