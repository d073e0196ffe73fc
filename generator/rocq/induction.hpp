#pragma once

#include "gallina/sentence.hpp"
#include "productivity/auxiliary.hpp"

namespace cocogen::rocq {

// `f_productive` for each definition of a ranked auxiliary group. Those are functions that exist
// already, so this needs no fixed point: only their equations, and induction on ranks.
gallina::Sentences demands_by_induction(const productivity::Auxiliary& auxiliary,
                                        const productivity::Analysis& analysis);

}  // namespace cocogen::rocq
