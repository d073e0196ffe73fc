#pragma once

#include "productivity/verdict.hpp"

namespace cocogen::refinement {

// Looks closer at a group that the plain count has refused. Gives that refusal back if no variant
// of the group is accepted. The auxiliary definitions that it tries are added to `earlier`.
productivity::Verdict refine(productivity::Verdict refused, productivity::Analysis& earlier);

}  // namespace cocogen::refinement
