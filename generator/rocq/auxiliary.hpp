#pragma once

#include "gallina/sentence.hpp"
#include "productivity/auxiliary.hpp"
#include "rocq/statements.hpp"

// The lemmas about other functions that a refined group's certificate rests on.
namespace cocogen::rocq {

constexpr gallina::LibraryFile kAuxiliary{"CHP.Certificate.Auxiliary"};

gallina::Sentences auxiliary_lemmas(const productivity::GroupAnalysis& group,
                                    const productivity::Analysis& analysis);

// The definition's equation, at its params, its args and its hypotheses.
gallina::Term equation_at(const core::Definition& definition, const gallina::Terms& given,
                          const productivity::Analysis& analysis);

}  // namespace cocogen::rocq
