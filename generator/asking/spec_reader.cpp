#include "asking/spec_reader.hpp"

#include <algorithm>

#include "asking/context.hpp"
#include "asking/free_term.hpp"
#include "asking/rejection.hpp"
#include "asking/stand_ins.hpp"
#include "asking/substitution.hpp"
#include "asking/translation.hpp"
#include "asking/user_text.hpp"

namespace cocogen::asking {
namespace {

constexpr DiagnosticKind kNestedView{"nested-pattern-on-import", Outcome::BadInput};

std::string helper(const char* kind, std::size_t position) {
  return std::string("cocogen'") + kind + std::to_string(position);
}

void add_views(const core::Module& module, ViewedTypes& views) {
  for (const core::Codata& type : module.types) {
    if (type.existing || type.inductive) continue;
    for (const core::Constructor& each : type.constructors)
      views[each.name] = {type.name, type.group.size()};
  }
}

// The equation in a definition that `run_definition` made.
Equation opened(Translation& translation, const Global& made, const spec::Definition& entry) {
  Environment& environment = translation.environment;
  Equation equation{{}, nullptr, Substitution()(environment.body_of(made))};
  for (const auto* const entries : {&entry.params, &entry.args}) {
    for (const spec::Entry& each : *entries) {
      const Binding* const fun = as(Binding::Kind::Fun, equation.body);
      if (fun == nullptr) throw Unreadable(each.name.value);
      fun->variable->name = each.name.value;
      equation.variables.push_back(fun->variable);
      equation.body = TermPtr(fun->body);
    }
  }
  equation.result =
      translation.typer.applied(environment.type_of(made), uses_of(equation.variables));
  return equation;
}

// Whether a binder in the body has one of the names, so that they cannot be found by their
// spelling.
bool binds_any(const TermPtr& body, const std::set<std::string>& names) {
  bool found = false;
  for_each_part(body, [&](const TermPtr& part) {
    const Variable* const variable = as_variable(part);
    // Rocq numbers a binder that has the name of a global.
    found = found ||
            (variable != nullptr && names.contains(variable->name.substr(
                                        0, variable->name.find_last_not_of("0123456789") + 1)));
  });
  return found;
}

}  // namespace

std::vector<std::string> declared_names(const spec::Spec& spec) {
  std::vector<std::string> names;
  for (const spec::Definition& definition : spec.definitions) {
    if (!definition.existing) names.push_back(definition.name.value);
  }
  for (const spec::Type& type : spec.types) {
    if (type.existing) continue;
    names.push_back(type.name.value);
    for (const spec::Constructor& constructor : type.constructors) {
      names.push_back(constructor.name.value);
      if (type.constructors.size() > 1) continue;
      for (const spec::Entry& field : constructor.fields) names.push_back(field.name.value);
    }
  }
  return names;
}

SpecReader::SpecReader(const spec::Spec& spec, const std::vector<spec::Functor>& functors,
                       const std::vector<const core::Module*>& imports)
    : spec_(spec), functors_(functors), names_(declared_names(spec)) {
  for (const core::Module* const module : imports) {
    add_views(*module, imported_views_);
    for (const core::Definition& definition : module->definitions)
      names_.push_back(definition.name);
    for (const core::Codata& type : module->types) names_.push_back(type.name);
  }
  for (const std::string& own : declared_names(spec)) imported_views_.erase(own);
}

gallina::Term SpecReader::quoted(const Located& text) const {
  const Viewed viewed = through_views(text, imported_views_);
  if (viewed.nested) {
    throw Rejected{{kNestedView, *viewed.nested,
                    "Rocq has to read this spec, and takes an imported spec's type apart only one "
                    "layer at a time",
                    "give the constructor a `match` of its own, with variables for its fields"}};
  }
  return gallina::bracketed("(", "", ")", {gallina::verbatim(viewed.text)}).at(text.span);
}

Reply SpecReader::run_definition(const spec::Definition& definition, std::size_t position,
                                 Session& session) const {
  const Quoting quote = [this](const Located& text) { return quoted(text); };
  gallina::Clause clause{helper("body", position), binders_of(definition, quote),
                         quoted(definition.type), quoted(definition.body)};
  Reply reply = session.run(gallina::define("Definition", clause).at(definition.body.span));
  if (!reply.ok || !definition.existing) return reply;
  // The function may take its arguments in any order, and its params in either way.
  clause.name = helper("call", position);
  const gallina::Term function = gallina::name(definition.name.value);
  const gallina::Terms all = gallina::names_of(clause.binders);
  const gallina::Terms args(all.begin() + static_cast<std::ptrdiff_t>(definition.params.size()),
                            all.end());
  for (const gallina::Term& call :
       {gallina::explicitly(function)(all), function(all), function(args)}) {
    clause.value = call;
    reply = session.run(gallina::define("Definition", clause).at(definition.name.span));
    if (reply.ok) break;
  }
  return reply;
}

void SpecReader::run(Session& session, Diagnostics& diagnostics) {
  std::vector<Diagnostic> errors;
  const auto stop_at_errors = [&] {
    if (errors.empty()) return;
    for (std::size_t i = 0; i + 1 < errors.size(); ++i) diagnostics.report(errors[i]);
    throw Rejected{errors.back()};
  };
  const auto note = [&](const Reply& reply, const Span& place) {
    if (!reply.ok) errors.push_back(rejection(reply, place, session, names_));
  };
  const Quoting quote = [this](const Located& text) { return quoted(text); };
  session.run(gallina::command("Require Import", {gallina::name("CHP.Generated")}));
  if (!spec_.context.empty())
    session.run(gallina::command("Section", {gallina::name("cocogen'context")}));
  for (const spec::Entry& entry : spec_.context) {
    note(session.run(gallina::context(
                         {gallina::binder(gallina::name(entry.name.value), quote(entry.value))})
                         .at(entry.name.span)),
         entry.name.span);
    stop_at_errors();
  }
  note(declare_stand_ins(spec_, quote, session), spec_.module.span);
  stop_at_errors();
  for (std::size_t i = 0; i < spec_.definitions.size(); ++i) {
    const spec::Definition& definition = spec_.definitions[i];
    if (!definition.body.value.empty())
      note(run_definition(definition, i, session), definition.name.span);
  }
  // A check may name what is generated, so only its syntax can be judged here.
  for (std::size_t i = 0; i < spec_.checks.size(); ++i) {
    const Reply reply = session.run(
        gallina::define("Definition", {helper("check", i), {}, {}, quote(spec_.checks[i])}));
    if (reply.text.starts_with("Syntax")) note(reply, spec_.checks[i].span);
  }
  stop_at_errors();
}

AskedDefinition SpecReader::read_definition(Translation& translation, std::size_t position) const {
  Environment& environment = translation.environment;
  const spec::Definition& entry = spec_.definitions[position];
  if (entry.body.value.empty()) return existing_definition(translation, entry);
  AskedDefinition asked{nullptr, entry,
                        opened(translation, *environment.find(helper("body", position)), entry),
                        entry.params.size()};
  if (!entry.existing) {
    asked.global = &environment.named(entry.name);
    return asked;
  }
  const TermPtr call = beta(environment.body_of(*environment.find(helper("call", position))),
                            uses_of(asked.equation.variables));
  asked.global = as_global(head_of(call));
  Variables passed;
  for (const TermPtr& argument : arguments_of(call)) {
    if (const auto* const variable = as<VariablePtr>(argument)) passed.push_back(*variable);
  }
  if (passed.size() != arguments_of(call).size() ||
      !std::ranges::is_permutation(passed, asked.equation.variables)) {
    return existing_definition(translation, entry);
  }
  // The text calls the function as the user's development does, which a variable for it would not.
  asked.keeps_text = false;
  if (passed != asked.equation.variables) {
    asked.equation.variables = passed;
    asked.params = count_params(translation.typer, asked.equation, {asked.global});
    asked.entry.type = {};
  }
  return asked;
}

void SpecReader::translate(Translation& translation) const {
  Environment& environment = translation.environment;
  for (const spec::Functor& functor : functors_) translation.types.add_functor(functor);
  for (const spec::Type& type : spec_.types)
    translation.types.describe(&environment.named(type.name), type);
  std::vector<AskedDefinition> all;
  for (std::size_t i = 0; i < spec_.definitions.size(); ++i)
    all.push_back(read_definition(translation, i));
  close_definitions(translation, spec_.context, all);
  std::vector<core::Definition*> entered;
  entered.reserve(all.size());
  for (const AskedDefinition& asked : all) entered.push_back(&enter_definition(translation, asked));
  translation.types.find_described();

  ViewedTypes own_views;
  add_views(translation.module, own_views);
  const auto viewed = [&](const Located& text) {
    return through_views(through_views(text, imported_views_).text, own_views);
  };
  // Bodies leave out the args that the context gives.
  std::map<std::string, std::string> calls;
  std::set<std::string> spelled;
  for (const AskedDefinition& asked : all) {
    std::string call = asked.entry.name.value;
    for (const ContextEntry& each : asked.context) {
      if (each.becomes != ContextEntry::Becomes::Arg) continue;
      call += " " + each.written->name.value;
      spelled.insert({asked.entry.name.value, each.written->name.value});
    }
    if (call != asked.entry.name.value) calls[asked.entry.name.value] = "(" + call + ")";
  }
  for (std::size_t i = 0; i < all.size(); ++i) {
    AskedDefinition& asked = all[i];
    const Viewed body = viewed(asked.entry.body);
    asked.viewed = body.subjects;
    asked.keeps_text = asked.keeps_text && !body.nested && !binds_any(asked.equation.body, spelled);
    fill_definition(translation, asked, *entered[i], [&](const Located& text) {
      return with_words_replaced(viewed(text).text, calls);
    });
  }
  for (std::size_t i = 0; i < spec_.checks.size(); ++i) {
    core::Term check = *core::make_verbatim(viewed(spec_.checks[i]).text);
    // `eval` gives its term as a check, and needs to know whether that is codata.
    const Global* const made = environment.find(helper("check", i));
    if (made != nullptr)
      check.type = translation.types.skeleton(environment.type_of(*made), check.span);
    translation.module.checks.push_back(core::make(std::move(check)));
  }
}

}  // namespace cocogen::asking
