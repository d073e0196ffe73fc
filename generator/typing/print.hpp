#pragma once

#include <functional>
#include <optional>

#include "syntax/term.hpp"
#include "text/code.hpp"
#include "typing/program.hpp"

namespace cocogen::typing {

// Asked first at every node that is not a pattern. What it gives must be atomic.
using Override = std::function<std::optional<Code>(const syntax::Term&)>;

// Prints a term as Rocq text, marked with its places in the spec. A match on a declared type goes
// through that type's view. `atom` adds the parentheses that an argument needs.
Code print(const TermPtr& term, const Facts& facts, const Override& replace = {});
Code print_atom(const TermPtr& term, const Facts& facts, const Override& replace = {});
// An atomic pattern, in which the constructors of declared types are those of their views.
Code print_pattern(const TermPtr& pattern, const Facts& facts);

}  // namespace cocogen::typing
