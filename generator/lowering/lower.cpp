#include "lowering/lower.hpp"

#include <algorithm>

#include "core/circular_type.hpp"
#include "core/layer.hpp"
#include "core/nesting.hpp"
#include "lowering/terms.hpp"
#include "typing/scope.hpp"

namespace cocogen::lowering {
namespace {

std::optional<std::string> text_of(const std::optional<Located>& text) {
  return text ? std::optional(text->value) : std::nullopt;
}

core::TermPtr verbatim(const std::optional<Located>& text) {
  return text ? core::make_verbatim(*text) : nullptr;
}

std::vector<core::Binding> bindings(const std::vector<typing::Binding>& written,
                                    TermLowering& terms) {
  std::vector<core::Binding> lowered;
  lowered.reserve(written.size());
  for (const typing::Binding& binding : written) lowered.push_back(terms.binding(binding));
  return lowered;
}

void fill_type(core::Codata& type, const typing::Codata& written, Counterparts& known) {
  TermLowering terms(*written.module, written.module->facts, known);
  const spec::Type& source = *written.source;
  type.doc = text_of(source.doc);
  type.params = bindings(written.params, terms);
  type.indices = bindings(written.indices, terms);
  for (const typing::Constructor& constructor : written.constructors) {
    type.constructors.push_back({constructor.name, constructor.span,
                                 bindings(constructor.fields, terms),
                                 terms.term(constructor.builds)});
  }
  for (const typing::Codata* const member : written.group) {
    type.group.push_back(known.types.at(member));
  }
  type.existing = source.existing;
  type.inductive = source.inductive;
  type.existential = written.existential;
  type.equality = verbatim(source.equality);
  type.equality_lemma = verbatim(source.equality_lemma);
  type.extensionality = verbatim(source.extensionality);
  if (type.constructors.size() != 1) return;
  std::vector<core::Binding>& fields = type.constructors.front().fields;
  for (std::size_t i = 0; i < fields.size() && !type.inductive; ++i) {
    fields[i].projection = core::make_global({.kind = core::Global::Kind::Destructor,
                                              .name = fields[i].name(),
                                              .codata = &type,
                                              .position = i},
                                             core::unknown_type(), fields[i].span);
  }
}

void fill_definition(core::Definition& definition, const typing::Definition& written,
                     Counterparts& known) {
  TermLowering terms(*written.module, written.facts, known);
  const spec::Definition& source = *written.source;
  definition.doc = text_of(source.doc);
  definition.params = bindings(written.params, terms);
  definition.args = bindings(written.args, terms);
  // A spec's args are all explicit in what is generated.
  for (core::Binding& arg : definition.args) arg.implicit = false;
  definition.hypotheses = bindings(written.hypotheses, terms);
  definition.lifted = written.lifted;
  definition.result = {.variable = {},
                       .span = written.written_result->span,
                       .type = terms.type(written.result),
                       .term = terms.term(written.written_result)};
  definition.body = terms.term(written.body);
  for (const typing::StatedDemand& demand : written.demands) {
    definition.demands.push_back({demand.arg, terms.term(demand.expression, definition.level)});
  }
  for (const typing::StatedDemand& demand : written.assumed) {
    definition.assumed.push_back({demand.arg, terms.term(demand.expression, definition.level)});
  }
  definition.domain = terms.term(written.domain);
  definition.measure = terms.term(written.measure);
  definition.until = terms.term(written.until, definition.steps);
  definition.bound = terms.term(written.bound);
  definition.seed = terms.term(written.seed);
  if (written.structural != nullptr) {
    definition.structural = static_cast<std::size_t>(written.structural - written.args.data());
  }
  definition.demand_lemma = verbatim(source.demand_lemma);
  definition.lemmas = source.lemmas;
  definition.proof = source.proof;
  definition.existing = source.existing;
  definition.equation = verbatim(source.equation);
}

using Modules = std::unordered_map<const typing::Module*, const core::Module*>;

void fill_header(core::Module& module, const typing::Module& written, const Modules& modules) {
  const spec::Spec& source = *written.source;
  module.source_name = source.path.filename().string();
  module.doc = text_of(source.doc);
  module.preamble = source.preamble;
  module.postamble = source.postamble;
  for (const char* const name :
       {"nat", "bool", "unit", "comparison", "Z", "N", "positive", "string", "ascii"}) {
    if (written.scope->redefines(name)) module.redefined_types.emplace_back(name);
  }
  for (const typing::Module* const imported : written.imports) {
    module.imports.push_back(modules.at(imported));
  }
  // A later import may have exported `List` over the `hd` of an earlier one's `Streams`.
  if (written.imports.size() > 1) {
    for (const Located* const library : written.scope->libraries_of_standard_names()) {
      module.libraries.push_back(*library);
    }
  }
  module.libraries.insert(module.libraries.end(), source.libraries.begin(), source.libraries.end());
  for (const typing::Module* const owner : written.scope->owners_of_standard_names()) {
    if (owner == &written || std::ranges::count(module.exported_again, modules.at(owner)) > 0) {
      continue;
    }
    module.exported_again.push_back(modules.at(owner));
  }
}

void fill_declarations(core::Module& module, const typing::Module& written, Counterparts& known) {
  for (const auto& type : written.types) {
    module.types.push_back({type->name, type->source->name.span, &module});
    known.types[type.get()] = &module.types.back();
  }
  for (const auto& definition : written.definitions) {
    module.definitions.push_back({definition->name, definition->source->name.span, &module});
    known.definitions[definition.get()] = &module.definitions.back();
  }
  for (const std::string& name : written.scope->value_names()) {
    if (name.find('\'') != std::string::npos) module.primed_names.insert(name);
  }
  for (const core::Standard& function : written.parametric) {
    known.parametric[&function] = &module.parametric.emplace_back(function);
  }
  for (std::size_t i = 0; i < written.types.size(); ++i) {
    fill_type(module.types[i], *written.types[i], known);
  }
  for (std::size_t i = 0; i < written.definitions.size(); ++i) {
    fill_definition(module.definitions[i], *written.definitions[i], known);
  }
  TermLowering terms(written, written.facts, known);
  for (const syntax::TermPtr& check : written.checks) module.checks.push_back(terms.term(check));
}

}  // namespace

core::Program lower(const typing::Program& program, Diagnostics& diagnostics) {
  core::Program lowered;
  Counterparts known;
  Modules modules;
  for (const auto& written : program.modules) {
    core::Module& module = *lowered.modules.emplace_back(std::make_unique<core::Module>());
    module.name = written->name;
    module.span = written->source->module.span;
    modules[written.get()] = &module;
    fill_header(module, *written, modules);
    fill_declarations(module, *written, known);
    if (const core::Codata* const type = core::order_declarations(module)) {
      diagnostics.report(core::circular_type(*type));
    }
    core::derive_functors(module);
    for (const core::Declaration& declaration : module.declarations) {
      if (const auto* const types = std::get_if<core::TypeGroup>(&declaration)) {
        core::check_type_group(*types, diagnostics);
      }
    }
  }
  return lowered;
}

}  // namespace cocogen::lowering
