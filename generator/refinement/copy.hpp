#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>

#include "core/substitution.hpp"
#include "productivity/auxiliary.hpp"

namespace cocogen::refinement {

using NewName = std::function<std::string()>;

// A name for the engine's own definitions, which gives way to the user's names.
std::string auxiliary_name(const core::Definition& owner, const std::string& role);

// The definition as a global that is given every param and arg.
core::TermPtr explicit_use(const core::Definition& definition);

// The same group under new names and with new variables, not yet analysed. Each copy's calls are
// to the copies, but are still printed as calls of the originals.
std::shared_ptr<productivity::Auxiliary> copy_of(const productivity::GroupAnalysis& group,
                                                 const NewName& name);

// What takes a term about the original's args to one about the copy's.
core::Substitution to_copy(const core::Definition& original, const core::Definition& copy);

core::Group group_of(const productivity::Auxiliary& auxiliary, bool recursive);

// Changes the globals in a term for which `change` gives true.
core::TermPtr with_globals(const core::TermPtr& term,
                           const std::function<bool(core::Global&)>& change);

}  // namespace cocogen::refinement
