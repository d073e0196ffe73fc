#include "productivity/construction.hpp"

#include <algorithm>

#include "productivity/guard.hpp"
#include "seeds/find.hpp"
#include "text/reversed.hpp"

namespace cocogen::productivity {
namespace {

using Construction = GroupAnalysis::Construction;

constexpr DiagnosticKind kNoSeed{"no-seed", Outcome::BadInput};

// An unknown type agrees with any.
bool agree(const core::Type& one, const core::Type& other) {
  if (one.former == core::Former::Unknown || other.former == core::Former::Unknown) return true;
  return one.former == other.former && one.name == other.name &&
         std::ranges::equal(one.args, other.args, [](const auto& left, const auto& right) {
           return agree(*left, *right);
         });
}

bool has_former(const core::Type& type, core::Former former) {
  return type.former == former ||
         std::ranges::any_of(type.args, [&](const auto& arg) { return has_former(*arg, former); });
}

// Whether Rocq will infer the call's params from closed terms, which cannot be of the caller's.
bool is_at_closed_types(const core::TermPtr& term, const GroupAnalysis& group) {
  const core::Application call = core::as_application(term);
  const core::Definition* const callee = call.global().definition;
  if (!term->is(core::Kind::Apply) || !group.positions.contains(callee)) return false;
  bool is_open = false;
  for (std::size_t i = 0; i < std::min(call.arguments.size(), callee->args.size()); ++i) {
    if (!has_former(*callee->args[i].type, core::Former::Parameter)) continue;
    if (!call.arguments[i]->free.empty()) return false;
    is_open = is_open || has_former(*call.arguments[i]->type, core::Former::Unknown);
  }
  return is_open;
}

// Whether each recursive call is at the caller's own params, and leaves them implicit.
bool passes_params_on(const Member& caller, const GroupAnalysis& group) {
  bool passes = true;
  core::for_each_node(caller.definition->body, [&](const core::TermPtr& node) {
    passes = passes && node->notation != core::Notation::Named && !is_at_closed_types(node, group);
    if (!node->global || !group.positions.contains(node->global->definition)) return;
    const core::Definition& callee = *node->global->definition;
    core::TypePtr declared = callee.result.type;
    for (const core::Binding& arg : Reversed(callee.args))
      declared = core::arrow(arg.type, declared);
    passes = passes && !node->global->is_explicit && agree(*declared, *node->type);
  });
  return passes;
}

bool shares_params(const GroupAnalysis& group) {
  const auto same = [](const core::Binding& one, const core::Binding& other) {
    return one.name() == other.name() && agree(*one.type, *other.type);
  };
  const std::vector<core::Binding>& params = group.members.front().definition->params;
  return std::ranges::all_of(params, [](const auto& param) { return param.type->is_sort(); }) &&
         std::ranges::all_of(group.members, [&](const Member& member) {
           return std::ranges::equal(member.definition->params, params, same) &&
                  passes_params_on(member, group);
         });
}

void find_seed(Member& member, const core::Group& group, Diagnostics& diagnostics) {
  const core::Definition& definition = *member.definition;
  member.seed = definition.seed ? definition.seed : seeds::find(definition, group);
  if (member.seed) return;
  diagnostics.report(
      {kNoSeed, definition.span,
       "no value of the type of `" + definition.name + "` is at hand to start its fixed point from",
       "give any such value under the key `seed`; it may use the args, and does not change "
       "the result. If a param may be an empty type, add an arg of that type"});
}

}  // namespace

void choose_construction(GroupAnalysis& group, Diagnostics& diagnostics) {
  if (group.rule != GroupAnalysis::Rule::Ranked) return;
  group.shares_params = shares_params(group);
  const bool explodes =
      std::ranges::any_of(group.members, [](const Member& each) { return each.form.explodes; });
  // A native cofix is much faster than a limit, and is a solution all the same.
  group.construction = group.members.front().definition->existing ? Construction::Existing
                       : !explodes && is_guarded(group.group)     ? Construction::Cofixpoint
                                                                  : Construction::Limit;
  for (Member& member : group.members) {
    if (group.construction == Construction::Limit) find_seed(member, group.group, diagnostics);
  }
}

}  // namespace cocogen::productivity
