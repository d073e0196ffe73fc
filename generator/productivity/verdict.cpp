#include "productivity/verdict.hpp"

#include <algorithm>
#include <utility>

#include "combinators/decompose.hpp"
#include "combinators/lets.hpp"
#include "productivity/inference.hpp"
#include "productivity/ranking.hpp"
#include "productivity/refusal.hpp"

namespace cocogen::productivity {
namespace {

using combinators::source_of;
using Rule = GroupAnalysis::Rule;

// An arg that a statement or a type mentions must be the same in the two environments.
void mark_mentioned(const core::Definition& definition, Look look,
                    combinators::NeededWhole& whole) {
  for (const core::StatedDemand& assumed : definition.assumed) {
    whole.try_emplace(source_of(definition.args[assumed.arg]),
                      combinators::WholeUse{assumed.expression->span});
  }
  for (const core::TermPtr& term : core::terms_outside_body(definition)) {
    for (const core::Binding& arg : definition.args) {
      const bool may_vary = look == Look::Solved && term == definition.measure &&
                            arg.type->former == core::Former::List;
      if (term != definition.seed && !may_vary && term->mentions(arg.variable.id)) {
        whole.try_emplace(source_of(arg), combinators::WholeUse{term->span});
      }
    }
  }
}

// Whether one match takes the structural arg apart, and binds what each recursive call is on. Rocq
// then sees that the certificate's own recursion is structural too.
bool descends_directly(const core::Definition& definition, const core::TermPtr& body) {
  const std::size_t position = definition.structural.value_or(0);
  const core::Id whole = definition.args[position].variable.id;
  std::set<core::Id> parts;
  std::size_t matches = 0;
  std::size_t calls = 0;
  std::size_t direct_calls = 0;
  const auto add_parts = [&](const core::TermPtr& node) {
    if (node->is(core::Kind::Variable)) parts.insert(node->variable.id);
  };
  core::for_each_node(body, [&](const core::TermPtr& node) {
    for (std::size_t column = 0; !node->rows.empty() && column < node->parts.size(); ++column) {
      if (node->parts[column]->variable.id != whole) continue;
      ++matches;
      for (const core::Row& row : node->rows) core::for_each_node(row.patterns[column], add_parts);
    }
    const core::Application call = core::as_application(node);
    if (call.global().definition != &definition) return;
    if (node->global) ++calls;
    if (call.arguments.size() > position)
      direct_calls += parts.count(core::as_application(call.arguments[position]).head->variable.id);
  });
  return matches == 1 && calls == direct_calls;
}

class Judge {
 public:
  Judge(GroupAnalysis& group, const std::vector<Variant>& variants, const Analysis& earlier,
        Look look)
      : group_(group), earlier_(earlier), look_(look) {
    for (const core::Definition* const definition : group.group.members) {
      add_member(*definition, variants[group.members.size()]);
    }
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
      note_unknown_functions();
    }
    return refusals;
  }

 private:
  void add_member(const core::Definition& definition, const Variant& variant) {
    group_.positions[&definition] = group_.members.size();
    members_.insert(&definition);
    mark_mentioned(definition, look_, group_.whole);
    for (const core::Binding& arg : definition.args) {
      const bool is_found = variant.measure != definition.measure;
      if (is_found && variant.measure && variant.measure->mentions(arg.variable.id))
        need_whole(arg);
    }
    const core::TermPtr body = combinators::inline_closures(variant.body);
    group_.members.push_back(
        {&definition, body, variant.measure, DepthReader(definition, body, group_.whole)});
    const combinators::Shape result = combinators::shape_of(definition.result.type);
    for (const combinators::Path& path : components(result)) {
      group_.members.back().dimensions.push_back({path, at(result, path)});
    }
    if (!definition.structural) return;
    // Only a list or a layer can be taken apart in step in the two environments.
    const core::Binding& structural = definition.args[*definition.structural];
    const core::Codata* const layer = structural.type->codata;
    const bool in_step = structural.type->former == core::Former::List ||
                         (look_ != Look::Plain && layer != nullptr && layer->inductive &&
                          group_.group.members.size() == 1 && descends_directly(definition, body));
    if (!in_step || !is_structural()) need_whole(structural);
  }

  void need_whole(const core::Binding& arg) {
    group_.whole.try_emplace(source_of(arg), combinators::WholeUse{arg.span});
  }

  [[nodiscard]] bool is_structural() const {
    return std::ranges::all_of(group_.group.members,
                               [](const auto* member) { return member->structural.has_value(); });
  }

  // Each value that turns out to be needed whole changes the forms. There are only so many.
  std::vector<Excess> infer_demands() {
    for (;;) {
      const std::size_t known = group_.whole.size();
      for (Member& member : group_.members) {
        member.form = combinators::decompose(
            *member.definition, member.body,
            {members_, earlier_.whole_args(), group_.whole, look_ != Look::Plain});
        // Rocq accepts a structural recursion however its calls are read. It then gets no demand.
        if (!is_structural() || member.form.whole_calls.empty()) continue;
        for (const core::Definition* const each : members_) {
          for (const core::Binding& arg : each->args) need_whole(arg);
        }
      }
      if (group_.whole.size() > known) continue;
      Inferred inferred = infer(group_, earlier_);
      if (!inferred.unbounded) return std::move(inferred.excesses);
      group_.whole.try_emplace(inferred.unbounded->source,
                               combinators::WholeUse{inferred.unbounded->span});
      if (group_.whole.size() == known) throw TooIrregular();
    }
  }

  void check(Member& member, std::vector<Diagnostic>& refusals) const {
    for (const core::Binding& arg : member.definition->args) {
      const auto whole = group_.whole.find(source_of(arg));
      const bool is_whole =
          whole != group_.whole.end() && !combinators::shape_of(arg.type).is_data();
      if (is_whole && member.stated(member.whole.size()) != nullptr) {
        refusals.push_back(stated_but_whole(member, member.whole.size(), whole->second.span));
      }
      member.whole.push_back(is_whole ? std::optional(whole->second) : std::nullopt);
    }
    for (const combinators::WholeUse& call : member.form.whole_calls) {
      if (!is_structural()) refusals.push_back(needs_itself_whole(member, call));
    }
    for (const Access& access : member.dimensions.front().derivation.beyond_assumed) {
      refusals.push_back(exceeds_assumed(member, access));
    }
  }

  void choose_rule() {
    const core::Definition& first = *group_.members.front().definition;
    if (group_.group.recursive && is_structural()) {
      group_.rule = Rule::Structural;
      group_.reason = "structural recursion on `" + first.args[*first.structural].name() + "`";
    } else if (group_.group.recursive || first.existing) {
      group_.rule = Rule::Ranked;
      rank(group_);
    } else {
      group_.reason = "not recursive";
    }
  }

  void note_unknown_functions() {
    const auto note = [&](const combinators::WholeUse& use) {
      if (use.reader && std::ranges::count(group_.unknown_functions, use.reader) == 0) {
        group_.unknown_functions.push_back(use.reader);
      }
    };
    for (const Member& member : group_.members)
      std::ranges::for_each(member.form.whole_calls, note);
    for (const auto& [source, use] : group_.whole) note(use);
  }

  // Later definitions are still analysed, as if this one needed its args whole.
  void give_up_on(Member& member) {
    const core::Definition& definition = *member.definition;
    for (const core::Binding& arg : definition.args) need_whole(arg);
    member.summary.assign(member.dimensions.size(), std::vector<Demands>(definition.args.size()));
    member.whole.clear();
    for (const core::Binding& arg : definition.args) {
      const bool is_data = combinators::shape_of(arg.type).is_data();
      member.whole.push_back(is_data ? std::nullopt
                                     : std::optional(combinators::WholeUse{arg.span}));
    }
    for (Dimension& dimension : member.dimensions) dimension.derivation = {};
  }

  GroupAnalysis& group_;
  const Analysis& earlier_;
  Look look_;
  std::set<const core::Definition*> members_;
};

}  // namespace

std::vector<Variant> as_written(const core::Group& group) {
  std::vector<Variant> variants;
  variants.reserve(group.members.size());
  for (const core::Definition* const each : group.members)
    variants.push_back({each->body, each->measure});
  return variants;
}

Verdict judge(const core::Group& group, const std::vector<Variant>& variants,
              const Analysis& earlier, Look look) {
  auto analysis = std::make_shared<GroupAnalysis>(GroupAnalysis{group});
  analysis->refined = look != Look::Plain;
  std::vector<Diagnostic> refusals = Judge(*analysis, variants, earlier, look).run();
  return {std::move(analysis), std::move(refusals)};
}

}  // namespace cocogen::productivity
