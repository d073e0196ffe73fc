#pragma once

#include <functional>
#include <string>

#include "productivity/auxiliary.hpp"

// A polymorphic function on lists, options, sums, pairs and layers can only move its elements about
// and give them to its function arguments. So it reads codata as a standard function does.
namespace cocogen::refinement {

// The signature of another definition, or null if it has no such lemma.
using SignatureOf = std::function<const core::Standard*(const core::Definition&)>;

// The lemma of a plain or structural definition. Null if the engine cannot follow its body.
productivity::AuxiliaryPtr parametricity(const core::Definition& definition,
                                         const std::string& name, const SignatureOf& other);

// Whether the type has a variable of the signature.
bool is_generic(const core::Type& type, const core::Standard& signature);
// Whether the term is the same in both environments, and is to be shown equal.
bool is_plain_data(const core::TermPtr& term, const core::Standard& signature);
// The signature by which a call is related. Null if it is related argument by argument.
const core::Standard* rule_for(const core::TermPtr& call, const core::Standard& signature);

}  // namespace cocogen::refinement
