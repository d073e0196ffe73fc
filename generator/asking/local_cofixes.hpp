#pragma once

#include <string>
#include <vector>

#include "asking/lifter.hpp"

// The guard checker cannot be switched off in a section. So a body that it may refuse is *hidden*:
// put in the branch of an `if` that is not taken, where the checker, which evaluates first, does
// not look.
namespace cocogen::asking {

// An axiom of `False`, which only the session ever has, and the text that hides what follows it.
constexpr const char* kAbsurd = "cocogen'absurd";
std::string hiding_text();

// The body that a term hides, or null.
TermPtr hidden_in(const TermPtr& term);

// Gives each hidden `cofix` in a term a definition of its own, named after `owner`, and puts a call
// in its place. Those are added to `lifted`, each after the one that it stood in.
TermPtr lift_hidden_cofixes(Translation& translation, const std::string& owner, TermPtr term,
                            std::vector<NamedFunction>& lifted);

}  // namespace cocogen::asking
