#pragma once

#include <vector>

#include "rocq/laws/laws.hpp"

namespace cocogen::rocq::laws {

LawSentences type_laws(const core::Codata& type, Names& names);

// The positions of the fields that have an equation `d_C`.
std::vector<std::size_t> destructors_of(const core::Codata& type);

// `T_view_C` for each constructor of a declared type.
gallina::Terms view_equations(const core::Codata& type);

}  // namespace cocogen::rocq::laws
