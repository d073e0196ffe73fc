#include "productivity/analysis.hpp"

#include <algorithm>
#include <utility>

#include "combinators/decompose.hpp"
#include "productivity/group.hpp"
#include "productivity/inference.hpp"
#include "productivity/ranking.hpp"
#include "productivity/refusal.hpp"
#include "text/reversed.hpp"

namespace cocogen::productivity {
namespace {

using combinators::source_of;
using combinators::Wholes;
using Rule = GroupAnalysis::Rule;

// An arg that a statement or a type mentions must be the same in the two environments.
void mark_mentioned(combinators::Terms& terms, Wholes& wholes) {
  const typing::Definition& definition = terms.definition();
  std::vector<typing::TermPtr> mentioning = {definition.written_result, definition.domain,
                                             definition.measure, definition.until,
                                             definition.bound};
  for (const auto* bindings : {&definition.args, &definition.hypotheses}) {
    for (const typing::Binding& binding : *bindings) mentioning.push_back(binding.written);
  }
  for (const auto* demands : {&definition.demands, &definition.assumed}) {
    for (const typing::StatedDemand& demand : *demands) mentioning.push_back(demand.expression);
  }
  for (const typing::StatedDemand& assumed : definition.assumed) {
    wholes.emplace(source_of(definition.args[assumed.arg]), assumed.expression->span);
  }
  for (const typing::TermPtr& term : mentioning) {
    for (const typing::Binding& arg : definition.args) {
      if (term && terms.free(*term).variables.contains(arg.id))
        wholes.emplace(source_of(arg), term->span);
    }
  }
}

bool is_instance_at_own_params(const typing::Type& declared, const typing::Type& used) {
  if (declared.former == typing::Former::Unknown || used.former == typing::Former::Unknown)
    return true;
  return declared.former == used.former && declared.name == used.name &&
         std::ranges::equal(declared.args, used.args, [](const auto& one, const auto& other) {
           return is_instance_at_own_params(*one, *other);
         });
}

bool passes_params_on(const syntax::Term& term, const Member& caller, const GroupAnalysis& group) {
  const typing::Fact& fact = caller.terms->fact(term);
  bool passes = term.kind != syntax::Kind::Named;
  if (const typing::Definition* callee = fact.reference.definition;
      group.positions.contains(callee)) {
    typing::TypePtr declared = callee->result;
    for (const typing::Binding& arg : Reversed(callee->args)) {
      declared = std::make_shared<const typing::Type>(
          typing::Type{typing::Former::Arrow, "", {arg.type, declared}});
    }
    passes = !term.at_sign && is_instance_at_own_params(*declared, *fact.type);
  }
  combinators::for_each_child(term, [&](const typing::TermPtr& child) {
    passes = passes && passes_params_on(*child, caller, group);
  });
  return passes;
}

bool shares_params(const GroupAnalysis& group) {
  const auto is_type = [](const typing::Binding& param) {
    const typing::Type* sort = param.type.get();
    while (sort->former == typing::Former::Arrow) sort = sort->args[1].get();
    return sort->name == "Type" || sort->name == "Set";
  };
  const auto same = [](const typing::Binding& one, const typing::Binding& other) {
    return one.name == other.name && is_instance_at_own_params(*one.type, *other.type);
  };
  const std::vector<typing::Binding>& params = group.members.front().definition->params;
  return std::ranges::all_of(params, is_type) &&
         std::ranges::all_of(group.members, [&](const Member& member) {
           return std::ranges::equal(member.definition->params, params, same) &&
                  passes_params_on(*member.definition->body, member, group);
         });
}

class GroupAnalyser {
 public:
  GroupAnalyser(GroupAnalysis& group, Wholes& wholes, const Analysis& earlier)
      : group_(group), wholes_(wholes), earlier_(earlier) {
    for (const typing::Definition* definition : group.group->members) add_member(*definition);
  }

  // Gives the reasons for a refusal.
  std::vector<Diagnostic> run() {
    std::vector<Diagnostic> refusals;
    try {
      for (const Excess& excess : infer_demands()) refusals.push_back(exceeds_stated(excess));
      for (Member& member : group_.members) check(member, refusals);
      if (refusals.empty()) choose_rule();
      if (group_.stall) refusals.push_back(stalls(group_, *group_.stall));
    } catch (const TooIrregular&) {
      refusals.push_back(too_irregular(group_.members.front()));
      for (Member& member : group_.members) give_up_on(member);
    }
    if (!refusals.empty()) {
      group_.rule = Rule::Refused;
      group_.reason = refusals.front().text;
    }
    return refusals;
  }

 private:
  void add_member(const typing::Definition& definition) {
    group_.positions[&definition] = group_.members.size();
    members_.insert(&definition);
    Member& member = group_.members.emplace_back();
    member.definition = &definition;
    member.terms = std::make_unique<combinators::Terms>(definition);
    mark_mentioned(*member.terms, wholes_);
    member.quantities = std::make_unique<Quantities>(*member.terms, wholes_);
    const combinators::Shape result = combinators::shape_of(definition.result, *definition.module);
    for (const combinators::Path& path : components(result)) {
      member.dimensions.push_back({path, at(result, path)});
    }
    // Only a list can be taken apart in step in the two environments.
    const typing::Binding* structural = definition.structural;
    if (structural != nullptr &&
        (structural->type->former != typing::Former::List || !is_structural())) {
      wholes_.emplace(source_of(*structural), structural->span);
    }
  }

  [[nodiscard]] bool is_structural() const {
    return std::ranges::all_of(group_.group->members,
                               [](const auto* member) { return member->structural != nullptr; });
  }

  // Each value that turns out to be needed whole changes the forms, so this starts over.
  std::vector<Excess> infer_demands() {
    for (;;) {
      const std::size_t known = wholes_.size();
      for (Member& member : group_.members) {
        member.form = combinators::decompose(*member.terms, members_, wholes_);
      }
      if (wholes_.size() > known) continue;
      try {
        return infer(group_, earlier_);
      } catch (const Unbounded& unbounded) {
        if (!wholes_.emplace(unbounded.source, unbounded.span).second) throw TooIrregular();
      }
    }
  }

  void check(Member& member, std::vector<Diagnostic>& refusals) const {
    for (const typing::Binding& arg : member.definition->args) {
      const auto whole = wholes_.find(source_of(arg));
      const bool is_whole = whole != wholes_.end() &&
                            !combinators::shape_of(arg.type, *member.definition->module).is_data();
      if (is_whole && member.stated(member.whole.size()) != nullptr) {
        refusals.push_back(stated_but_whole(member, member.whole.size(), whole->second));
      }
      member.whole.push_back(is_whole ? std::optional(whole->second) : std::nullopt);
    }
    for (const Span& call : member.form.whole_calls) {
      refusals.push_back(needs_itself_whole(member, call));
    }
    for (const Demand& demand : member.dimensions.front().derivation.beyond_assumed) {
      refusals.push_back(exceeds_assumed(member, demand));
    }
  }

  void choose_rule() {
    const typing::Definition& first = *group_.members.front().definition;
    if (group_.group->recursive && is_structural()) {
      group_.rule = Rule::Structural;
      group_.reason = "structural recursion on `" + first.structural->name + "`";
    } else if (group_.group->recursive || first.source->existing) {
      group_.rule = Rule::Ranked;
      group_.shares_params = shares_params(group_);
      rank(group_);
    } else {
      group_.reason = "not recursive";
    }
  }

  // Later definitions are still analysed, as if this one needed its args whole.
  void give_up_on(Member& member) {
    const typing::Definition& definition = *member.definition;
    for (const typing::Binding& arg : definition.args) wholes_.emplace(source_of(arg), arg.span);
    member.summary.assign(member.dimensions.size(), std::vector<Needs>(definition.args.size()));
    member.whole.assign(definition.args.size(), std::nullopt);
    for (Dimension& dimension : member.dimensions) dimension.derivation = {};
  }

  GroupAnalysis& group_;
  Wholes& wholes_;
  const Analysis& earlier_;
  combinators::Members members_;
};

}  // namespace

const typing::StatedDemand* Member::stated(std::size_t arg) const {
  const auto found = std::ranges::find(definition->demands, arg, &typing::StatedDemand::arg);
  return found == definition->demands.end() ? nullptr : &*found;
}

bool Member::has_measure() const {
  return definition->measure || definition->until ||
         (definition->structural != nullptr && quantities->size_of(*definition->structural));
}

const Member& GroupAnalysis::member(const typing::Definition& definition) const {
  return members[positions.at(&definition)];
}

std::vector<Verdict> Analysis::verdicts() const {
  std::vector<Verdict> all;
  for (const auto& group : groups) {
    for (const Member& member : group->members) {
      all.push_back({member.definition->module->name, member.definition->name,
                     group->rule != Rule::Refused, group->reason});
    }
  }
  return all;
}

Analysis analyse(const typing::Program& program, Diagnostics& diagnostics) {
  Analysis analysis;
  const auto wholes = std::make_shared<Wholes>();
  for (const auto& module : program.modules) {
    for (const typing::Group& members : module->groups) {
      const auto group = std::make_shared<GroupAnalysis>();
      group->group = &members;
      group->wholes = wholes;
      for (Diagnostic& refusal : GroupAnalyser(*group, *wholes, analysis).run()) {
        diagnostics.report(std::move(refusal));
      }
      analysis.groups.push_back(group);
      for (const typing::Definition* member : members.members)
        analysis.group_of[member] = group.get();
    }
  }
  return analysis;
}

}  // namespace cocogen::productivity
