#pragma once

#include <functional>
#include <optional>

#include "core/program.hpp"
#include "gallina/term.hpp"

namespace cocogen::rocq {

// Asked first at every node that is not in a pattern.
using Override = std::function<std::optional<gallina::Term>(const core::Term&)>;

// A core term in the notation that the user wrote it in, marked with its places in the input. A
// match on a declared type goes through that type's view. Free variables keep their names, and a
// bound one is renamed if it would capture another name. Empty for null.
gallina::Term written(const core::TermPtr& term, const Override& replace = {});

// `(name : type)` for each, or `{name : type}` for one that is implicit.
gallina::Binders written(const std::vector<core::Binding>& bindings);

}  // namespace cocogen::rocq
