#include "typing/declarations.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <initializer_list>

#include "diagnostics/suggest.hpp"
#include "syntax/identifier.hpp"
#include "syntax/parser.hpp"
#include "syntax/tree.hpp"

namespace cocogen::typing {
namespace {

constexpr DiagnosticKind kInvalidName{"invalid-name", Outcome::BadInput};
constexpr DiagnosticKind kDuplicateName{"duplicate-name", Outcome::BadInput};
constexpr DiagnosticKind kGeneratedName{"name-is-generated", Outcome::BadInput};
constexpr DiagnosticKind kUnknownArg{"unknown-arg", Outcome::BadInput};

TermPtr parse(const Located& text, Diagnostics& diagnostics) {
  const TermPtr term = syntax::parse_term(text, diagnostics);
  return term ? term : syntax::make_hole(text.span);
}

TermPtr parse(const std::optional<Located>& text, Diagnostics& diagnostics) {
  return text ? parse(*text, diagnostics) : nullptr;
}

void check_name(const Located& name, bool may_be_qualified, Diagnostics& diagnostics) {
  const std::string& text = name.value;
  const std::size_t end =
      may_be_qualified ? syntax::qualified_end(text, 0) : syntax::identifier_end(text, 0);
  if (syntax::is_keyword(text)) {
    diagnostics.report({kInvalidName, name.span,
                        fmt::format("`{}` is reserved in Rocq, and cannot be a name", text),
                        fmt::format("choose another, such as `{}'`", text)});
  } else if (text.empty() || end != text.size()) {
    diagnostics.report({kInvalidName, name.span, fmt::format("`{}` is not a Rocq identifier", text),
                        "start with a letter or `_`, and go on with letters, digits, `_` and `'`"});
  }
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

  // Call it after every `add`.
  void reserve(const Located& owner, std::initializer_list<std::string> suffixes) const {
    for (const std::string& suffix : suffixes) {
      const auto taken = places_.find(owner.value + suffix);
      if (taken == places_.end()) continue;
      diagnostics_.report(
          {kGeneratedName,
           taken->second,
           fmt::format("`{}` is a name that is generated for `{}`", taken->first, owner.value),
           "rename one of the two",
           {{owner.span, "it is generated for this"}}});
    }
  }

 private:
  Diagnostics& diagnostics_;
  std::unordered_map<std::string, Span> places_;
};

void check_global_names(const spec::Spec& spec, Diagnostics& diagnostics) {
  Namespace globals(diagnostics);
  const auto add = [&](const Located& name, bool existing) {
    check_name(name, existing, diagnostics);
    globals.add(name);
  };
  for (const spec::Type& type : spec.types) {
    add(type.name, type.existing);
    for (const spec::Constructor& constructor : type.constructors)
      add(constructor.name, type.existing);
    if (type.constructors.size() != 1) continue;
    syntax::Names fields;  // A repeat among them is reported with the constructor.
    for (const spec::Entry& field : type.constructors[0].fields) {
      if (fields.insert(field.name.value).second) globals.add(field.name);
    }
  }
  for (const spec::Definition& definition : spec.definitions)
    add(definition.name, definition.existing);
  globals.add(spec.context);

  for (const spec::Definition& definition : spec.definitions) {
    globals.reserve(definition.name, {"F", "_eq", "_fix", "_unique", "_productive"});
  }
  for (const spec::Type& type : spec.types) {
    globals.reserve(type.name, {"_upto", "_bisim"});
    if (type.existing) continue;
    globals.reserve(type.name, {"_view", "_case", "_corec", "_coind"});
    for (const spec::Constructor& constructor : type.constructors) {
      globals.reserve(constructor.name, {"_view", "_inj"});
      if (type.constructors.size() != 1) continue;
      for (const spec::Entry& field : constructor.fields) {
        globals.reserve(field.name, {"_" + constructor.name.value});
      }
    }
  }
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
  Namespace(diagnostics).add(entries);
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
    check_name(entry.name, false, diagnostics);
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
