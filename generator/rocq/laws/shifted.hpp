#pragma once

#include "gallina/sentence.hpp"
#include "rocq/statements.hpp"

namespace cocogen::rocq::laws {

// Whether the definition gives codata, and reads some arg ahead of the level wanted or behind it.
bool shifts(const Statements& member);

// `f_productive` under the name `name`. Where it subtracts from the level of an arg, this lemma
// adds to that of the result instead, which is how the level stands in a proof by `coind`.
gallina::Sentence shifted(const Statements& member, const std::string& name, bool is_polymorphic);

}  // namespace cocogen::rocq::laws
