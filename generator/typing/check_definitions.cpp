#include "typing/check_definitions.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "core/components.hpp"
#include "syntax/tree.hpp"
#include "typing/declarations.hpp"
#include "typing/normalise.hpp"

namespace cocogen::typing {
namespace {

constexpr DiagnosticKind kCircularKey{"circular-key", Outcome::BadInput};

// `enter` brings the term's variables into scope. A rewritten term is typed a second time.
void type_term(TermPtr& term, const TypePtr& expected, Facts& facts, const Environment& environment,
               const std::function<void(Inference&)>& enter) {
  if (!term) return;
  const auto infer = [&] {
    Inference inference(environment);
    enter(inference);
    inference.check(term, expected);
    Facts found;
    inference.finish(found);
    return found;
  };
  const std::size_t errors = environment.diagnostics.all().size();
  Facts found = infer();
  // Rewriting a record tells more of the types, which can call for one more round.
  for (int round = 0; round < 2 && environment.diagnostics.all().size() == errors; ++round) {
    const TermPtr normal = normalise(term, found, environment.scope, environment.diagnostics);
    if (normal == term) break;
    term = normal;
    found = infer();
  }
  for (auto& [node, fact] : found) facts[node] = std::move(fact);
}

void check_signature(Definition& definition, const Environment& environment) {
  Inference inference(environment);
  for (Binding& param : definition.params) inference.declare(param);
  for (Binding& arg : definition.args) inference.declare(arg);
  definition.result = inference.check_type(definition.written_result);
  inference.finish(definition.facts);
  resolve_arg_names(definition, environment.diagnostics);
}

void check_terms(Definition& definition, const Environment& environment) {
  const auto enter = [&](Inference& inference) {
    inference.enter_params(definition.params);
    for (const Binding& arg : definition.args) inference.enter(arg);
    for (const Binding& hypothesis : definition.hypotheses) {
      if (hypothesis.type) inference.enter(hypothesis);
    }
  };
  const auto check = [&](TermPtr& term, const TypePtr& expected, const std::string& reserved = "") {
    type_term(term, expected, definition.facts, environment, [&](Inference& inference) {
      enter(inference);
      if (!reserved.empty()) inference.reserve(reserved);
    });
  };
  static const TypePtr kNat = std::make_shared<const Type>(Type{Former::Host, "nat"});
  static const TypePtr kBool = std::make_shared<const Type>(Type{Former::Host, "bool"});
  static const TypePtr kUnknown = std::make_shared<const Type>();
  for (Binding& hypothesis : definition.hypotheses) {
    check(hypothesis.written, nullptr);
    hypothesis.type = kUnknown;
    hypothesis.id = environment.next_variable++;
  }
  check(definition.body, definition.result);
  check(definition.seed, definition.result);
  check(definition.domain, nullptr);
  check(definition.measure, kNat);
  check(definition.bound, kNat);
  check(definition.until, kBool, "steps");
  for (StatedDemand& demand : definition.demands) check(demand.expression, kNat, "level");
  for (StatedDemand& demand : definition.assumed) check(demand.expression, kNat, "level");
}

struct Use {
  const Definition* used;
  Span span;
};

void add_uses(const TermPtr& term, const Facts& facts, std::vector<Use>& uses) {
  if (!term) return;
  syntax::for_each_node(*term, [&](const syntax::Term& node) {
    const auto fact = facts.find(&node);
    if (fact == facts.end() || fact->second.reference.to != Refers::Definition) return;
    uses.push_back({fact->second.reference.definition, node.span});
  });
}

std::vector<Use> uses_outside_body(const Definition& definition) {
  std::vector<Use> uses;
  for (const auto* bindings : {&definition.params, &definition.args, &definition.hypotheses}) {
    for (const Binding& binding : *bindings) add_uses(binding.written, definition.facts, uses);
  }
  for (const auto* demands : {&definition.demands, &definition.assumed}) {
    for (const StatedDemand& demand : *demands) add_uses(demand.expression, definition.facts, uses);
  }
  for (const TermPtr& term : {definition.written_result, definition.domain, definition.measure,
                              definition.until, definition.bound, definition.seed}) {
    add_uses(term, definition.facts, uses);
  }
  return uses;
}

void find_calls(Definition& definition) {
  std::vector<Use> uses;
  add_uses(definition.body, definition.facts, uses);
  std::unordered_set<const Definition*> seen;
  for (const Use& use : uses) {
    if (seen.insert(use.used).second) definition.calls.push_back(use.used);
  }
}

void find_groups(Module& module, Diagnostics& diagnostics) {
  std::unordered_map<const Definition*, std::size_t> positions;
  for (const auto& definition : module.definitions)
    positions.emplace(definition.get(), positions.size());
  core::Graph graph;
  for (const auto& definition : module.definitions) {
    std::vector<std::size_t>& edges = graph.emplace_back();
    const auto add = [&](const Definition* used) {
      if (used->module == &module) edges.push_back(positions.at(used));
    };
    for (const Definition* const callee : definition->calls) add(callee);
    for (const Use& use : uses_outside_body(*definition)) add(use.used);
  }
  for (const std::vector<std::size_t>& component : core::strong_components(graph)) {
    Group& group = module.groups.emplace_back();
    const auto is_member = [&](const Definition* used) {
      return used->module == &module &&
             std::binary_search(component.begin(), component.end(), positions.at(used));
    };
    for (const std::size_t position : component) {
      Definition& member = *module.definitions[position];
      member.group = module.groups.size() - 1;
      group.members.push_back(&member);
      group.recursive =
          group.recursive || std::any_of(member.calls.begin(), member.calls.end(), is_member);
      for (const Use& use : uses_outside_body(member)) {
        if (!is_member(use.used)) continue;
        diagnostics.report(
            {kCircularKey, use.span,
             fmt::format("`{}` cannot be used here, since this key is needed to define `{}`",
                         use.used->name, member.name),
             "only the `body` can name the definition itself, or one that is mutual with it"});
      }
    }
  }
}

}  // namespace

void check_definitions(Module& module, const Environment& environment) {
  for (const auto& definition : module.definitions) check_signature(*definition, environment);
  for (const auto& definition : module.definitions) {
    check_terms(*definition, environment);
    find_calls(*definition);
  }
  for (TermPtr& check : module.checks) {
    type_term(check, nullptr, module.facts, environment, [](Inference&) {});
  }
  find_groups(module, environment.diagnostics);
}

}  // namespace cocogen::typing
