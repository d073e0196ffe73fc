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
  for (Member& member : verdict.group->members) {
    const core::Definition& definition = *member.definition;
    group_of_[&definition] = verdict.group.get();
    if (definition.demand_lemma)
      member.by_hand = std::make_shared<const Member>(proved_by_hand(member));
    for (std::size_t arg = 0; arg < definition.args.size(); ++arg) {
      if (const std::optional<combinators::WholeUse>& use = member.as_seen().whole[arg]) {
        whole_args_.emplace(combinators::source_of(definition.args[arg]), *use);
      }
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
