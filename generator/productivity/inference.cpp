#include "productivity/inference.hpp"

#include <algorithm>

#include "productivity/shifts.hpp"

namespace cocogen::productivity {
namespace {

// Without recursion, what the body reads is the demand.
std::optional<Unbounded> infer_directly(Estimator& estimator) {
  if (!estimator.derive_all(estimator.setting({}, Written::AsFormula))) return estimator.failure();
  for (const Unknown& unknown : estimator.unknowns()) {
    const Provision found = provision(estimator.input(unknown), unknown.first, Written::AsFormula);
    if (found.unbounded) return found.unbounded;
    estimator.suppose(unknown, found.demand);
  }
  return std::nullopt;
}

// The args that the depth of some access mentions.
std::vector<std::size_t> args_in_depths(const Estimator& estimator, const Member& member) {
  std::vector<Atom> atoms;
  for (const Unknown& unknown : estimator.unknowns()) {
    for (const Access& access : estimator.input(unknown).accesses)
      access.depth.collect_atoms(atoms);
  }
  std::vector<std::size_t> args;
  for (std::size_t arg = 0; arg < member.definition->args.size(); ++arg) {
    const core::Id id = member.definition->args[arg].variable.id;
    if (std::ranges::any_of(atoms, [&](const Atom& atom) { return atom.term->mentions(id); })) {
      args.push_back(arg);
    }
  }
  return args;
}

std::optional<Unbounded> solve_demands(Estimator& estimator, GroupAnalysis& group) {
  Member& first = group.members.front();
  const bool is_lone = group.members.size() == 1;
  const std::optional<std::size_t> structural = first.definition->structural;
  if (is_lone && structural && fit_shifts(estimator, first, *structural)) return std::nullopt;
  try {
    if (const std::optional<Reaches> reaches = estimator.solve({})) {
      estimator.suppose(*reaches, Written::AsFormula);
      return std::nullopt;
    }
  } catch (const TooIrregular&) {
    const Unknown& any = estimator.unknowns().front();
    return Unbounded{estimator.member(any).form.args[any.arg]->source, first.body->span};
  }
  const Unbounded failure = estimator.failure();
  // The first derivation may itself have stopped, and then there are no accesses to look at.
  const auto is_underived = [](const Dimension& each) { return each.derivation.args.empty(); };
  if (!is_lone || std::ranges::any_of(first.dimensions, is_underived)) return failure;
  for (const std::size_t arg : args_in_depths(estimator, first)) {
    if (arg != structural && fit_shifts(estimator, first, arg)) return std::nullopt;
  }
  return failure;
}

std::optional<Unbounded> infer_recursively(Estimator& estimator, GroupAnalysis& group) {
  if (!estimator.unknowns().empty()) {
    if (std::optional<Unbounded> unbounded = solve_demands(estimator, group)) return unbounded;
  }
  if (!estimator.derive_all(estimator.setting({}, Written::AsFormula))) return estimator.failure();
  return std::nullopt;
}

// Provides the args' inputs from the summary, and compares the closed stated demands.
void provide_args(Member& member, std::vector<Excess>& excesses) {
  for (std::size_t dimension = 0; dimension < member.dimensions.size(); ++dimension) {
    Derivation& derivation = member.dimensions[dimension].derivation;
    const Number first = first_level(member.dimensions[dimension].shape);
    for (std::size_t arg = 0; arg < derivation.args.size(); ++arg) {
      const std::optional<Location>& location = derivation.args[arg];
      if (!location) continue;
      auto need = member.summary[dimension][arg].begin();
      for (const std::size_t index : inputs_of(*location)) {
        Input& input = derivation.inputs[index];
        const std::optional<Demand>& provided = input.provided = *need++;
        if (member.stated(arg) == nullptr || !provided) continue;
        const std::optional<Periodic>& stated = provided->depth.closed();
        for (const Access& access : input.accesses) {
          const std::optional<Periodic>& read = access.depth.closed();
          if (!stated || !read || !access.context.positive.empty()) continue;
          if (const auto level =
                  first_above(*read, *stated, std::max(first, access.context.first))) {
            excesses.push_back({&member, arg, *level, (*stated)(*level), (*read)(*level)});
            break;
          }
        }
      }
    }
  }
}

}  // namespace

Inferred infer(GroupAnalysis& group, const Analysis& earlier) {
  Estimator estimator(group, earlier);
  Inferred result{.unbounded = group.group.recursive ? infer_recursively(estimator, group)
                                                     : infer_directly(estimator)};
  if (result.unbounded) return result;
  for (Member& member : group.members) provide_args(member, result.excesses);
  return result;
}

}  // namespace cocogen::productivity
