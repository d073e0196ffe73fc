#include "productivity/analysis.hpp"

#include <utility>

#include "productivity/construction.hpp"
#include "productivity/verdict.hpp"
#include "refinement/refine.hpp"

namespace cocogen::productivity {

GroupAnalysis& Analysis::add_verdict(const core::Group& group, Diagnostics& diagnostics) {
  Verdict verdict = judge(group, as_written(group), *this);
  if (!verdict.refusals.empty()) verdict = refinement::refine(std::move(verdict), *this);
  for (Diagnostic& refusal : verdict.refusals) diagnostics.report(std::move(refusal));
  for (const core::Definition* const member : group.members) {
    group_of_[member] = verdict.group.get();
    for (const core::Binding& arg : member->args) {
      const auto whole = verdict.group->whole.find(combinators::source_of(arg));
      if (whole != verdict.group->whole.end()) whole_args_.insert(*whole);
    }
  }
  groups_.push_back(verdict.group);
  return *verdict.group;
}

const GroupAnalysis& Analysis::add(const core::Group& group, Diagnostics& diagnostics) {
  GroupAnalysis& added = add_verdict(group, diagnostics);
  choose_construction(added, diagnostics);
  return added;
}

void Analysis::add(const core::Module& module, Diagnostics& diagnostics) {
  std::vector<GroupAnalysis*> added;
  for (const core::Declaration& declaration : module.declarations) {
    if (const auto* const group = std::get_if<core::Group>(&declaration)) {
      added.push_back(&add_verdict(*group, diagnostics));
    }
  }
  // A missing seed would hide a refusal in the exit code.
  if (diagnostics.failed()) return;
  for (GroupAnalysis* const group : added) choose_construction(*group, diagnostics);
}

}  // namespace cocogen::productivity
