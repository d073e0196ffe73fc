#include "productivity/inference.hpp"

#include <algorithm>

#include "productivity/estimate.hpp"

namespace cocogen::productivity {
namespace {

// Without recursion, what the body reads is the demand.
void infer_directly(const Estimator& estimator) {
  estimator.derive_all(estimator.setting({}, Written::AsFormula));
  for (const Cell& cell : estimator.cells()) {
    estimator.suppose(cell, provision(estimator.slot(cell), cell.first, Written::AsFormula));
  }
}

// The args whose size some demand on a cell mentions.
std::vector<const typing::Binding*> sizes_in_demands(const Estimator& estimator,
                                                     const Member& member) {
  std::map<std::string, Atom> atoms;
  for (const Cell& cell : estimator.cells()) {
    for (const Demand& demand : estimator.slot(cell).demands) demand.depth.collect_atoms(atoms);
  }
  std::vector<const typing::Binding*> args;
  for (const typing::Binding& arg : member.definition->args) {
    if (std::ranges::any_of(atoms,
                            [&](auto& atom) { return atom.second.variables.contains(arg.id); })) {
      args.push_back(&arg);
    }
  }
  return args;
}

void infer_recursively(const Estimator& estimator, GroupAnalysis& group) {
  Member& first = group.members.front();
  const bool is_lone = group.members.size() == 1;
  const typing::Binding* structural = first.definition->structural;
  if (is_lone && structural != nullptr && fit_shifts(estimator, first, *structural)) return;
  try {
    estimator.suppose(estimator.solve({}), Written::AsFormula);
  } catch (const Unbounded&) {
    // The first derivation may itself have stopped, and then there are no demands to look at.
    const auto is_underived = [](const Dimension& each) { return each.derivation.args.empty(); };
    if (!is_lone || std::ranges::any_of(first.dimensions, is_underived)) throw;
    for (const typing::Binding* arg : sizes_in_demands(estimator, first)) {
      if (arg != structural && fit_shifts(estimator, first, *arg)) return;
    }
    throw;
  } catch (const TooIrregular&) {
    throw Unbounded{estimator.member(estimator.cells().front())
                        .form.args[estimator.cells().front().arg]
                        ->source,
                    first.definition->body->span};
  }
}

// Provides the args' slots from the summary, and compares the closed stated demands.
void provide_args(Member& member, std::vector<Excess>& excesses) {
  for (std::size_t dimension = 0; dimension < member.dimensions.size(); ++dimension) {
    Derivation& derivation = member.dimensions[dimension].derivation;
    const Number first = first_level(member.dimensions[dimension].shape);
    for (std::size_t arg = 0; arg < derivation.args.size(); ++arg) {
      const std::optional<Layout>& layout = derivation.args[arg];
      if (!layout) continue;
      auto need = member.summary[dimension][arg].begin();
      for (const std::size_t index : slots_of(*layout)) {
        Slot& slot = derivation.slots[index];
        const std::optional<Need>& provided = slot.provided = *need++;
        if (member.stated(arg) == nullptr || !provided) continue;
        const std::optional<Periodic>& stated = provided->depth.closed();
        for (const Demand& demand : slot.demands) {
          const std::optional<Periodic>& read = demand.depth.closed();
          if (!stated || !read || !demand.context.open_guards.empty()) continue;
          if (const auto level =
                  first_above(*read, *stated, std::max(first, demand.context.first))) {
            excesses.push_back({&member, arg, *level, (*stated)(*level), (*read)(*level)});
            break;
          }
        }
      }
    }
  }
}

}  // namespace

std::vector<Excess> infer(GroupAnalysis& group, const Analysis& earlier) {
  const Estimator estimator(group, earlier);
  if (!group.group->recursive) {
    infer_directly(estimator);
  } else {
    if (!estimator.cells().empty()) infer_recursively(estimator, group);
    estimator.derive_all(estimator.setting({}, Written::AsFormula));
  }
  std::vector<Excess> excesses;
  for (Member& member : group.members) provide_args(member, excesses);
  return excesses;
}

}  // namespace cocogen::productivity
