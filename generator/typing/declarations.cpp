#include "typing/declarations.hpp"

#include <fmt/core.h>

#include <optional>
#include <unordered_map>

#include "diagnostics/suggest.hpp"
#include "syntax/parser.hpp"
#include "syntax/tree.hpp"

namespace cocogen::typing {
namespace {

constexpr DiagnosticKind kDuplicateName{"duplicate-name", Outcome::BadInput};
constexpr DiagnosticKind kUnknownArg{"unknown-arg", Outcome::BadInput};

TermPtr parse(const Located& text, Diagnostics& diagnostics) {
  const TermPtr term = syntax::parse_term(text, diagnostics);
  return term ? term : syntax::make_hole(text.span);
}

TermPtr parse(const std::optional<Located>& text, Diagnostics& diagnostics) {
  return text ? parse(*text, diagnostics) : nullptr;
}

// Names that must all differ.
class Namespace {
 public:
  explicit Namespace(Diagnostics& diagnostics) : diagnostics_(diagnostics) {}

  void add(const Located& name) {
    const auto [first, added] = places_.try_emplace(name.value, name.span);
    if (added) return;
    diagnostics_.report({kDuplicateName,
                         name.span,
                         fmt::format("`{}` is declared twice", name.value),
                         "rename one of them",
                         {{first->second, "the other is here"}}});
  }

  void add(const std::vector<spec::Entry>& entries) {
    for (const spec::Entry& entry : entries) add(entry.name);
  }

 private:
  Diagnostics& diagnostics_;
  std::unordered_map<std::string, Span> places_;
};

void check_global_names(const spec::Spec& spec, Diagnostics& diagnostics) {
  Namespace globals(diagnostics);
  for (const spec::Type& type : spec.types) {
    globals.add(type.name);
    for (const spec::Constructor& constructor : type.constructors) globals.add(constructor.name);
    if (type.constructors.size() == 1) globals.add(type.constructors[0].fields);
  }
  for (const spec::Definition& definition : spec.definitions) globals.add(definition.name);
  globals.add(spec.context);
}

Codata parse_type(const spec::Type& source, const Module& module, Diagnostics& diagnostics) {
  Codata type;
  type.source = &source;
  type.module = &module;
  type.name = source.name.value;
  type.params = parse_bindings(source.params, diagnostics);
  type.indices = parse_bindings(source.indices, diagnostics);
  Namespace params(diagnostics);
  params.add(source.params);
  Namespace(params).add(source.indices);
  for (const spec::Constructor& constructor : source.constructors) {
    Namespace(params).add(constructor.fields);
    type.constructors.push_back({constructor.name.value, constructor.name.span,
                                 parse_bindings(constructor.fields, diagnostics),
                                 parse(constructor.builds, diagnostics)});
  }
  return type;
}

// `resolve_arg_names` fills in the args, once the context has added its own.
std::vector<StatedDemand> parse_demands(const std::vector<spec::Entry>& entries,
                                        Diagnostics& diagnostics) {
  std::vector<StatedDemand> demands;
  demands.reserve(entries.size());
  for (const spec::Entry& entry : entries) demands.push_back({0, parse(entry.value, diagnostics)});
  return demands;
}

Definition parse_definition(const spec::Definition& source, const Module& module,
                            Diagnostics& diagnostics) {
  Namespace locals(diagnostics);
  locals.add(source.params);
  locals.add(source.args);
  locals.add(source.hypotheses);
  Definition definition;
  definition.source = &source;
  definition.module = &module;
  definition.name = source.name.value;
  definition.params = parse_bindings(source.params, diagnostics);
  definition.args = parse_bindings(source.args, diagnostics);
  definition.written_result = parse(source.type, diagnostics);
  definition.body = parse(source.body, diagnostics);
  definition.demands = parse_demands(source.demand, diagnostics);
  definition.assumed = parse_demands(source.assume, diagnostics);
  definition.hypotheses = parse_bindings(source.hypotheses, diagnostics);
  definition.domain = parse(source.domain, diagnostics);
  definition.measure = parse(source.measure, diagnostics);
  definition.until = parse(source.until, diagnostics);
  definition.bound = parse(source.bound, diagnostics);
  definition.seed = parse(source.seed, diagnostics);
  return definition;
}

std::optional<std::size_t> find_arg(const Definition& definition, const Located& name,
                                    Diagnostics& diagnostics) {
  std::vector<std::string> names;
  names.reserve(definition.args.size());
  for (const Binding& arg : definition.args) {
    if (arg.name == name.value) return names.size();
    names.push_back(arg.name);
  }
  diagnostics.report({kUnknownArg, name.span,
                      fmt::format("`{}` is not an arg of `{}`", name.value, definition.name),
                      did_you_mean(name.value, names, "name one of the entries of `args`")});
  return std::nullopt;
}

}  // namespace

std::vector<Binding> parse_bindings(const std::vector<spec::Entry>& entries,
                                    Diagnostics& diagnostics) {
  std::vector<Binding> bindings;
  bindings.reserve(entries.size());
  for (const spec::Entry& entry : entries) {
    bindings.push_back({entry.name.value, entry.name.span, parse(entry.value, diagnostics), nullptr,
                        0, entry.implicit});
  }
  return bindings;
}

void parse_declarations(Module& module, Diagnostics& diagnostics) {
  const spec::Spec& spec = *module.source;
  check_global_names(spec, diagnostics);
  for (const spec::Type& type : spec.types) {
    module.types.push_back(std::make_unique<Codata>(parse_type(type, module, diagnostics)));
  }
  for (const spec::Definition& definition : spec.definitions) {
    module.definitions.push_back(
        std::make_unique<Definition>(parse_definition(definition, module, diagnostics)));
  }
  for (const Located& check : spec.checks) module.checks.push_back(parse(check, diagnostics));
}

void resolve_arg_names(Definition& definition, Diagnostics& diagnostics) {
  const spec::Definition& source = *definition.source;
  if (source.structural) {
    if (const auto arg = find_arg(definition, *source.structural, diagnostics)) {
      definition.structural = &definition.args[*arg];
    }
  }
  for (std::size_t i = 0; i < source.demand.size(); ++i) {
    definition.demands[i].arg =
        find_arg(definition, source.demand[i].name, diagnostics).value_or(0);
  }
  for (std::size_t i = 0; i < source.assume.size(); ++i) {
    definition.assumed[i].arg =
        find_arg(definition, source.assume[i].name, diagnostics).value_or(0);
  }
}

}  // namespace cocogen::typing
