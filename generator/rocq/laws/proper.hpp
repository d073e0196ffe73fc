#pragma once

#include "gallina/sentence.hpp"
#include "rocq/statements.hpp"

namespace cocogen::rocq::laws {

// Whether the definition needs an `f_proper` that its module type does not have: it reads a type
// whose equality is not `=`, and has pairs, hypotheses or dependent types.
bool lacks_proper(const Statements& member);

// That lemma, called `name`. It is an instance if `rewrite` can use it as it stands.
gallina::Sentence proper(const Statements& member, const std::string& name, bool is_polymorphic);

}  // namespace cocogen::rocq::laws
