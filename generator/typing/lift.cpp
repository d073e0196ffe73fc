#include "typing/lift.hpp"

#include <algorithm>

#include "syntax/tree.hpp"

namespace cocogen::typing {
namespace {

using syntax::Kind;

bool is_arrow(const syntax::Term& type) {
  return type.kind == Kind::Operator && type.text == "->";
}

bool mentions_codata(const syntax::Term& type, const Module& module) {
  syntax::Names names;
  syntax::collect_names(type, names);
  return std::ranges::any_of(names,
                             [&](auto& name) { return module.types_in_scope.contains(name); });
}

// How many parameters it takes to reach the last that is codata. None unless the result is codata.
std::size_t parameters_to_lift(const Definition& definition, const Module& module) {
  std::size_t count = 0;
  const syntax::Term* type = definition.written_result.get();
  for (std::size_t seen = 1; is_arrow(*type); type = type->children[1].get(), ++seen) {
    if (mentions_codata(*type->children[0], module)) count = seen;
  }
  return mentions_codata(*type, module) ? count : 0;
}

void lift_one(Definition& definition) {
  syntax::Names taken = {definition.name};
  for (const auto* bindings : {&definition.params, &definition.args, &definition.hypotheses}) {
    for (const Binding& binding : *bindings) taken.insert(binding.name);
  }
  if (definition.seed) syntax::collect_names(*definition.seed, taken);
  const TermPtr body = definition.body;
  const syntax::Binder* binder = body->kind == Kind::Fun ? &body->binders.front() : nullptr;
  std::string name;
  if (binder != nullptr && !binder->destructures && binder->pattern->kind == Kind::Name &&
      !taken.contains(binder->pattern->text)) {
    name = binder->pattern->text;
    definition.body = body->children.front();
  } else {
    syntax::collect_names(*body, taken);
    name = syntax::fresh_name("x", taken);
    definition.body = syntax::make_apply(body, {syntax::make_name(name, body->span)}, body->span);
  }
  // A seed is given at the type as written.
  if (const TermPtr seed = definition.seed) {
    definition.seed = syntax::make_apply(seed, {syntax::make_name(name, seed->span)}, seed->span);
  }
  const TermPtr arrow = definition.written_result;
  definition.args.push_back({name, arrow->children[0]->span, arrow->children[0], nullptr});
  definition.written_result = arrow->children[1];
  ++definition.lifted;
}

// Otherwise the emitter states the same about the definition, whether or not it is lifted.
bool has_premises(const Definition& definition, const Module& module) {
  const auto is_codata = [&](const Binding& arg) { return mentions_codata(*arg.written, module); };
  return !definition.hypotheses.empty() || definition.domain ||
         !definition.source->assume.empty() || !module.source->context.empty() ||
         std::ranges::any_of(definition.args, is_codata);
}

}  // namespace

void lift_parameters(Module& module, bool spares_seeded) {
  for (const auto& definition : module.definitions) {
    if (spares_seeded && definition->seed && has_premises(*definition, module)) continue;
    for (std::size_t left = parameters_to_lift(*definition, module); left > 0; --left) {
      const Kind kind = definition->body->kind;
      if (kind != Kind::Fun && kind != Kind::Apply && kind != Kind::Name) break;
      lift_one(*definition);
    }
  }
}

}  // namespace cocogen::typing
