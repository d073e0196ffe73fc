#pragma once

#include <map>
#include <string>

#include "core/program.hpp"
#include "core/substitution.hpp"

namespace cocogen::refinement {

// The type that each param stands for, by its name.
using TypeArguments = std::map<std::string, core::TypePtr>;

// Adds the params of `declared` that `actual` shows.
void learn(const core::Type& declared, const core::TypePtr& actual, TypeArguments& types);
// Of the definition that `call` applies to all its args.
TypeArguments types_at(const core::TermPtr& call);

// The body of that definition, with the call's arguments and types in it.
core::TermPtr instance_of(const core::TermPtr& call);
// The same with other values for its params and args.
core::TermPtr instance_of(const core::TermPtr& call, const core::Substitution& values);

// The type as a term over the params of `scope`. Null unless all of it is known.
core::TermPtr exact_term(const core::Type& type, const core::Definition& scope);

}  // namespace cocogen::refinement
