#include "productivity/analysis.hpp"

#include <utility>

#include "productivity/auxiliary.hpp"
#include "productivity/construction.hpp"
#include "productivity/verdict.hpp"
#include "refinement/refine.hpp"
#include "refinement/totality.hpp"

namespace cocogen::productivity {

GroupAnalysis& Analysis::add_verdict(const core::Group& group, Diagnostics& diagnostics) {
  Verdict verdict = judge(group, as_written(group), *this);
  if (!verdict.refusals.empty()) verdict = refinement::refine(std::move(verdict), *this);
  for (Diagnostic& refusal : verdict.refusals) diagnostics.report(std::move(refusal));
  for (Member& member : verdict.group->members) {
    if (member.definition->demand_lemma)
      member.by_hand = std::make_shared<const Member>(proved_by_hand(member));
  }
  add_members(*verdict.group);
  groups_.push_back(verdict.group);
  return *verdict.group;
}

void Analysis::add_members(const GroupAnalysis& group) {
  for (const Member& member : group.members) {
    const core::Definition& definition = *member.definition;
    group_of_[&definition] = &group;
    for (std::size_t arg = 0; arg < definition.args.size(); ++arg) {
      if (const std::optional<combinators::WholeUse>& use = member.as_seen().whole[arg]) {
        whole_args_.emplace(combinators::source_of(definition.args[arg]), *use);
      }
    }
  }
}

void Analysis::add(const AuxiliaryPtr& auxiliary) {
  auxiliaries_.push_back(auxiliary);
  if (auxiliary->group) add_members(*auxiliary->group);
}

void Analysis::construct(GroupAnalysis& group, Diagnostics& diagnostics) {
  choose_construction(group, diagnostics);
  group.total = refinement::total_version(group, *this);
  if (group.total) add(group.total);
}

const GroupAnalysis& Analysis::add(const core::Group& group, Diagnostics& diagnostics) {
  GroupAnalysis& added = add_verdict(group, diagnostics);
  construct(added, diagnostics);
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
  for (GroupAnalysis* const group : added) construct(*group, diagnostics);
}

}  // namespace cocogen::productivity
