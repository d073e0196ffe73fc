#pragma once

#include "gallina/sentence.hpp"
#include "productivity/auxiliary.hpp"

namespace cocogen::rocq {

// The lemma that a function is parametric. It takes a relation for each type variable, and then has
// a premise for each arg that mentions one.
gallina::Term parametricity(const core::Standard& function);

// States and proves that lemma for one of the user's definitions.
gallina::Sentences parametricity_lemma(const productivity::Auxiliary& auxiliary,
                                       const productivity::Analysis& analysis);

}  // namespace cocogen::rocq
