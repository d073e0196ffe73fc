#pragma once

#include "productivity/group.hpp"
#include "rocq/options.hpp"
#include "rocq/sections.hpp"

namespace cocogen::rocq {

// A group that is not recursive, or is structurally so.
Sections emit_plain(const productivity::GroupAnalysis& group,
                    const productivity::Analysis& analysis, const Options& options);

// Only `f_productive`, for such a group whose functions are defined already.
gallina::Sentences plain_demands(const productivity::GroupAnalysis& group,
                                 const productivity::Analysis& analysis);

}  // namespace cocogen::rocq
