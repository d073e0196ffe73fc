#pragma once

#include "productivity/group.hpp"
#include "rocq/options.hpp"
#include "rocq/sections.hpp"

namespace cocogen::rocq {

// A group that is not recursive, or is structurally so.
Sections emit_plain(const productivity::GroupAnalysis& group,
                    const productivity::Analysis& analysis, const Options& options);

}  // namespace cocogen::rocq
