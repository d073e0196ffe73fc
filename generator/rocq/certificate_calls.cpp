#include <algorithm>

#include "rocq/certificate.hpp"

namespace cocogen::rocq {

using namespace combinators;  // NOLINT(google-build-using-namespace)

namespace {

std::optional<Proof> same_level(const Shape& /*leaf*/) {
  return std::nullopt;
}

std::string lemma_of(const typing::Standard& function) {
  if (!function.constructor.empty()) return function.constructor + "_related";
  if (!function.instance.empty())
    return "CHP.Type.Nested.map_related " + function.instance + " (@" + function.instance + "_map)";
  return "CHP.Standard.Lists." + function.name.substr(function.name.rfind('.') + 1) + "_related";
}

// Simplifies destructors of constructors, in a measure that reads codata.
Code projections(const typing::Definition& definition) {
  std::vector<Code> tactics;
  for (const typing::Binding& arg : definition.args) {
    const typing::Codata* type = shape_of(arg.type, *definition.module).codata;
    if (type == nullptr || type->source->existing || type->constructors.size() != 1) continue;
    const typing::Constructor& constructor = type->constructors.front();
    for (const typing::Binding& field : constructor.fields) {
      if (!type->indices.empty() || type->existential) break;
      tactics.push_back(
          {chp("Tactics.Arithmetic.project (@"), field.name, "_", constructor.name, ")"});
    }
  }
  return then(tactics);
}

}  // namespace

bool is_bounded_by_fuel(const productivity::GroupAnalysis& group) {
  const auto position = [](const productivity::Member& member) {
    return static_cast<std::size_t>(member.definition->structural - member.definition->args.data());
  };
  return group.rule == productivity::GroupAnalysis::Rule::Structural &&
         std::ranges::all_of(group.members, [&](const productivity::Member& member) {
           return member.form.args[position(member)] != nullptr;
         });
}

std::vector<Proof> Certificate::premises(const Step& step, const Known& known) {
  std::vector<Proof> proofs;
  proofs.reserve(step.children.size());
  for (const Step& child : step.children) proofs.push_back(Proof::by(this->step(child, known)));
  return proofs;
}

// From a proof about a whole value, at one level, to the component that the step asks for.
Proof Certificate::from_uniform(const Shape& actual, const Step& step, const Proof& proof,
                                const LeafInclusion& at_leaf) {
  const std::optional<Proof> included =
      inclusion(at(actual, step.path), at(step.node->shape, step.path), at_leaf);
  if (!included && step.path.empty()) return proof;
  const Proof inner = included.value_or(Proof{rule("same")});
  return prove_by(rule("weaken"), {along(step.path, "Certificate.Rule.only_", inner), proof});
}

Code Certificate::call(const Step& step, const Call& call, const Known& known) {
  if (call.definition != nullptr) {
    const Proof proof = call_definition(step, call, known);
    const std::optional<Proof> included =
        inclusion(at(call.result, step.path), at(step.node->shape, step.path), same_level);
    const typing::Codata* const type = call.result.codata;
    if (!included && type != nullptr && !type->indices.empty()) {
      return then({{chp("Type.Split.reindex uconstr:("), type->name, "_upto)"}, refine(proof)});
    }
    if (!included) return refine(proof);
    return refine(
        prove_by(rule("weaken"), {along(step.path, "Certificate.Rule.in_", *included), proof}));
  }

  Code lemma = call.name + "_productive";
  // The goal gives the level, unless it asks only for data.
  const bool in_goal = at(call.result, step.path).has_codata();
  std::vector<Code> arguments = {in_goal ? "_" : number(0)};
  if (call.to == Call::To::Destructor && call.result.is_data()) arguments.clear();
  if (call.to == Call::To::Assumed) {
    lemma = phrases_.assumed_name(*call.assumed);
    arguments = std::move(arguments) + holes(call.arguments.size() + step.children.size());
  }
  const Proof proof = prove_by(cocogen::call(lemma, arguments), premises(step, known));
  return refine(from_uniform(call.result, step, proof, same_level));
}

Proof Certificate::call_definition(const Step& step, const Call& call, const Known& known) {
  const typing::Definition& callee = *call.definition;
  const bool is_ranked =
      call.to == Call::To::Member && group_.rule == productivity::GroupAnalysis::Rule::Ranked;
  std::size_t count = callee.args.size() + step.children.size();
  if (!is_ranked || !group_.shares_params) count += callee.params.size();
  Code head = is_ranked ? Certificate::known(callee) : Code("@" + callee.name + "_productive");
  std::vector<Proof> hypotheses = hypotheses_of(step, call);
  if (call.to == Call::To::Member && is_bounded_by_fuel(group_)) {
    head = cocogen::call("@" + callee.name + "'bounded", {"fuel'0"});
    hypotheses.insert(hypotheses.begin(), Proof::by(obligation("measure", step.node->span)));
  }
  const Proof lemma = conjunct(step.path, prove_by(cocogen::call(head, holes(count)), hypotheses));

  const bool has_level = at(call.result, step.path).has_codata();
  if (!is_ranked)
    return prove_by(prove_by(lemma, given(holes(has_level ? 1 : 0))), premises(step, known));
  Proof inputs{"Logic.I"};
  for (const Proof& premise : premises(step, known))
    inputs = prove_by("Logic.conj", {inputs, premise});
  const Amount& depth = dimension_.derivation.calls[step.member_call].demand.depth;
  return prove_by(lemma, {{mirrored(depth, known)}, inputs, earlier(step, call, known)});
}

std::vector<Proof> Certificate::hypotheses_of(const Step& step, const Call& call) {
  std::vector<Proof> proofs(hypothesis_count(*call.definition),
                            Proof::by(obligation("hypothesis", step.node->span)));
  for (std::size_t i = 0; i < call.witnesses.size(); ++i) {
    if (!call.witnesses[i].body) continue;
    const Known own{phrases_.member().terms->fresh("level", ++names_)};
    std::vector<Code> names = {own.level};
    std::vector<Code> related;
    for (const LocalPtr& parameter : call.witnesses[i].parameters) {
      names.push_back(parameter ? words({parameter->left, parameter->right}) : "?");
      if (parameter) related.emplace_back(parameter->related);
    }
    proofs[i] = Proof::by(then({intros(names + related), this->step(step.witnesses[i], own)}));
  }
  return proofs;
}

// That a recursive call has a lower rank: an earlier round, or a smaller measure.
Proof Certificate::earlier(const Step& step, const Call& call, const Known& known) {
  const productivity::MemberCall& made = dimension_.derivation.calls[step.member_call];
  const Amount round =
      group_.member(*call.definition).dimensions[made.component].round.at(made.demand.depth);
  const Span& span = step.node->span;
  // The rounds of a call whose level has atoms are compared as the goal has them.
  const auto compare = [&](const Amount& low) {
    return made.demand.depth.has_atoms() ? Proof::by(obligation("demand", span))
                                         : at_most(low, dimension_.round, known, span);
  };
  if (std::ranges::count(group_.measured, &made) == 0) {
    return prove_by("Logic.or_introl", {compare(succ(round))});
  }

  const typing::Definition& caller = phrases_.definition();
  Code falls = then({projections(caller), obligation("measure", span)});
  if (caller.until && call.definition->until && !caller.bound == !call.definition->bound) {
    const Code lemma =
        chp(caller.bound ? "Fixpoint.Search.least_within_falls" : "Fixpoint.Unbounded.least_falls");
    falls = refine(prove_by(lemma, std::vector<Proof>(3, Proof::by(falls))));
  }
  return prove_by("Logic.or_intror", {prove_by("Logic.conj", {compare(round), Proof::by(falls)})});
}

Code Certificate::builtin(const Step& step, const Builtin& builtin, const Known& known) {
  const bool is_raised = step.result_depth != step.depth;
  const Code result_depth =
      is_raised ? print(step.result_depth, known) : mirrored(step.depth, known);
  std::vector<Proof> arguments;
  for (const Builtin::Variable& variable : builtin.variables) {
    arguments.push_back({relation(
        variable.shape, variable.in_result ? result_depth : print(step.other_depth, known))});
  }
  for (std::size_t i = 0; i < builtin.premises.size(); ++i) {
    std::vector<Code> tactics;
    for (const Builtin::Parameter& parameter : builtin.premises[i].parameters) {
      const LocalPtr& local = parameter.local;
      tactics.push_back(refine({local ? cocogen::call(rule("on_codata"), holes(5))
                                      : cocogen::call(rule("on_data"), holes(4))}));
      tactics.push_back(local ? intros({local->left, local->right, local->related})
                              : intros({"?"}));
    }
    tactics.push_back(this->step(step.children[i], known));
    arguments.push_back(Proof::by(then(tactics)));
  }
  const LeafInclusion lower =
      is_raised ? lowering(step.depth, step.result_depth, "_", step, known) : same_level;
  return refine(
      from_uniform(builtin.result, step, prove_by(lemma_of(*builtin.function), arguments), lower));
}

}  // namespace cocogen::rocq
