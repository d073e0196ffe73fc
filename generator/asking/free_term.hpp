#pragma once

#include "diagnostics/diagnostic.hpp"
#include "spec/spec.hpp"

// A term goes to Rocq unparsed and in parentheses, so it must not be able to leave them.
namespace cocogen::asking {

// Reports a full stop, a tactic, and a parenthesis, a comment or a string that is not closed.
void check_free_term(const Located& term, Diagnostics& diagnostics);

// Each term of a definition, of a type, or of a whole spec.
std::vector<const Located*> terms_of(const spec::Definition& definition);
std::vector<const Located*> terms_of(const spec::Type& type);
std::vector<const Located*> terms_of(const spec::Spec& spec);

}  // namespace cocogen::asking
