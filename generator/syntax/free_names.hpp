#pragma once

#include <functional>

#include "syntax/tree.hpp"

namespace cocogen::syntax {

// Replaces each name that neither the term nor `bound` binds. What `change` gives may be an
// application. Every lone name in a pattern counts as a binder.
TermPtr map_free_names(const TermPtr& term, const Names& bound,
                       const std::function<TermPtr(const TermPtr&)>& change);

// Adds every name that the term binds, anywhere in it.
void collect_bound_names(const Term& term, Names& names);

}  // namespace cocogen::syntax
