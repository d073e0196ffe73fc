#pragma once

#include "diagnostics/diagnostic.hpp"
#include "productivity/group.hpp"
#include "productivity/inference.hpp"

// The messages of this stage.
namespace cocogen::productivity {

Diagnostic stalls(const GroupAnalysis& group, const Stall& stall);
Diagnostic needs_itself_whole(const Member& member, const combinators::WholeUse& call);
Diagnostic exceeds_stated(const Excess& excess);
Diagnostic stated_but_whole(const Member& member, std::size_t arg, const Span& use);
Diagnostic exceeds_assumed(const Member& member, const Access& access);
Diagnostic too_irregular(const Member& member);

}  // namespace cocogen::productivity
