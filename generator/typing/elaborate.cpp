#include <fmt/core.h>

#include "typing/check_definitions.hpp"
#include "typing/check_types.hpp"
#include "typing/context.hpp"
#include "typing/declarations.hpp"
#include "typing/lift.hpp"
#include "typing/misspellings.hpp"
#include "typing/parametric.hpp"
#include "typing/program.hpp"
#include "typing/scope.hpp"

namespace cocogen::typing {
namespace {

constexpr DiagnosticKind kTypesTooLarge{"types-too-large", Outcome::BadInput};
constexpr DiagnosticKind kTypeRedeclared{"type-redeclared", Outcome::BadInput};

// Later stages know a type by its name, so no type may hide another.
void check_unhidden(const Scope& scope, const Codata& type, const Span& place,
                    Diagnostics& diagnostics) {
  const auto other = scope.types().find(type.name);
  if (other == scope.types().end() || other->second->module == type.module) return;
  // Two setups of one type of the user's are left to Rocq, which tells types apart by identity.
  if (type.source->existing && other->second->source->existing) return;
  diagnostics.report({kTypeRedeclared,
                      place,
                      fmt::format("both `{}` and `{}` have a type `{}`",
                                  other->second->module->name, type.module->name, type.name),
                      "declare it in one spec that the other imports, or rename one",
                      {{other->second->source->name.span, "the first is here"}}});
}

void add_declarations(const Module& module, Scope& scope, Diagnostics& diagnostics) {
  for (const spec::Functor& functor : module.source->functors) scope.add(functor);
  for (const auto& type : module.types) {
    check_unhidden(scope, *type, type->source->name.span, diagnostics);
    scope.add(module, *type);
    const auto add = [&](const std::string& name, Refers role, std::size_t position) {
      scope.add(module, name, {.to = role, .codata = type.get(), .position = position});
    };
    const std::vector<Constructor>& constructors = type->constructors;
    for (std::size_t i = 0; i < constructors.size(); ++i)
      add(constructors[i].name, Refers::Constructor, i);
    const bool is_record = constructors.size() == 1 && !type->source->inductive;
    for (std::size_t i = 0; is_record && i < constructors[0].fields.size(); ++i) {
      add(constructors[0].fields[i].name, Refers::Destructor, i);
    }
  }
  for (const auto& definition : module.definitions) {
    scope.add(module, definition->name, {.to = Refers::Definition, .definition = definition.get()});
  }
}

// Gives false if it had to stop.
bool check_module(Module& module, VariableId& next_variable, Diagnostics& diagnostics) {
  Span current;
  const Environment environment{*module.scope, next_variable, diagnostics, current};
  try {
    check_types(module, environment);
    check_definitions(module, environment);
    mark_parametric(module);
  } catch (const TypesTooLarge&) {
    diagnostics.report({kTypesTooLarge, current, "the types in this term are too large to infer",
                        "split it into several definitions"});
    return false;
  }
  if (!diagnostics.failed()) warn_of_misspellings(module, diagnostics);
  return true;
}

}  // namespace

Program elaborate(const std::vector<spec::Spec>& specs, Diagnostics& diagnostics,
                  const std::set<std::size_t>& lifted) {
  Program program;
  std::vector<Scope> exported;
  VariableId next_variable = 1;
  for (const spec::Spec& spec : specs) {
    Module& module = *program.modules.emplace_back(std::make_unique<Module>());
    module.source = &spec;
    module.name = spec.module.value;

    Scope scope;
    for (std::size_t i = 0; i < spec.imported.size(); ++i) {
      const std::size_t position = spec.imported[i];
      if (position >= exported.size()) continue;  // A cycle, which the loader has reported.
      module.imports.push_back(program.modules[position].get());
      const Span& place = i < spec.imports.size() ? spec.imports[i].span : spec.module.span;
      for (const auto& [name, type] : exported[position].types()) {
        check_unhidden(scope, *type, place, diagnostics);
      }
      scope.include(exported[position]);
    }
    for (const Located& library : spec.libraries) scope.add_library(library.value);
    if (spec.preamble) scope.add(scan_sentences(spec.preamble->value));

    parse_declarations(module, diagnostics);
    add_declarations(module, scope, diagnostics);
    module.types_in_scope = scope.types();
    module.scope = std::make_shared<const Scope>(scope);
    lift_parameters(module, !lifted.contains(exported.size()));
    close_context(module, scope, diagnostics);
    if (!check_module(module, next_variable, diagnostics)) break;

    if (spec.postamble) scope.add(scan_sentences(spec.postamble->value));
    exported.push_back(std::move(scope));
  }
  return program;
}

}  // namespace cocogen::typing
