#pragma once

#include <map>

#include "core/term.hpp"

namespace cocogen::core {

using Substitution = std::map<Id, TermPtr>;

// Replaces free variables. The binders that it passes under get new variables, so nothing is
// captured, and the nodes that it changes get new identities.
TermPtr substitute(const TermPtr& term, const Substitution& values);

// Whether the two are the same but for the names of bound variables.
bool same_term(const TermPtr& one, const TermPtr& other);

}  // namespace cocogen::core
