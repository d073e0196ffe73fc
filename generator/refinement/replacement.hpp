#pragma once

#include <set>
#include <string>

#include "core/program.hpp"

// A refined body keeps each term that it replaces, in a mark, and so converts to the user's own.
namespace cocogen::refinement {

using Members = std::set<const core::Definition*>;

bool is_mark(const core::TermPtr& term, core::Combinator reason);
bool is_mark(const core::TermPtr& term);
core::TermPtr replaced(core::Combinator reason, const core::TermPtr& original,
                       const core::TermPtr& by);
// The term as it was before any replacement.
core::TermPtr without_marks(const core::TermPtr& term);
// Changes the parts that the analysis looks at.
core::TermPtr map_live_parts(const core::TermPtr& term, const core::Change& change);

bool has_call(const core::Term& term, const Members& members);
// Whether the term has a recursive call, or a free variable that holds codata.
bool may_vary(const core::TermPtr& term, const Members& members);

// Whether the call gives two arguments to the standard function of that symbol or name.
bool is_named(const core::Application& call, const std::string& symbol, const std::string& name);
// Whether the term applies a constructor of a coinductive type.
bool gives_layer(const core::TermPtr& term);
// Whether the match's type may differ from branch to branch.
bool is_dependent(const core::Term& match);

}  // namespace cocogen::refinement
