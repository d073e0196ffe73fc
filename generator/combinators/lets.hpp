#pragma once

#include "core/program.hpp"

// What decomposition needs to know about a body's `let`s and applied `fun`s.
namespace cocogen::combinators {

// A local function on codata has no lemma that says how much it reads, so it is inlined. An applied
// `fun` becomes a `let`. The result converts to the term.
core::TermPtr inline_closures(const core::TermPtr& term);

// `fun x => term x`, unless the term is a `fun` already.
core::TermPtr eta_expanded(const core::TermPtr& term);

// Whether inlining every `let` would make the body a hundred times larger.
bool explodes(const core::Definition& definition);

}  // namespace cocogen::combinators
