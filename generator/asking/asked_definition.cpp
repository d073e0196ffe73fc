#include "asking/asked_definition.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "asking/rejection.hpp"
#include "asking/substitution.hpp"
#include "asking/translation.hpp"
#include "asking/translator.hpp"
#include "asking/user_text.hpp"
#include "diagnostics/suggest.hpp"
#include "gallina/library.hpp"
#include "rocq/written.hpp"
#include "spec/located.hpp"
#include "syntax/identifier.hpp"
#include "text/reversed.hpp"

namespace cocogen::asking {
namespace {

using Becomes = ContextEntry::Becomes;

constexpr DiagnosticKind kNoEquation{"no-equation", Outcome::BadInput};
constexpr DiagnosticKind kHintOnUnknownArg{"hint-on-unknown-arg", Outcome::BadInput};

// The names after `fun` and the text after `=>`, if the binders are plain names.
std::optional<std::pair<std::vector<std::string>, Located>> split_fun(const Located& text) {
  const std::vector<source::Token> tokens = tokens_of(text);
  if (tokens.empty() || tokens.front().text != "fun") return std::nullopt;
  std::vector<std::string> names;
  std::size_t at = 1;
  for (; at < tokens.size() && tokens[at].kind == source::Token::Kind::Word; ++at) {
    names.emplace_back(tokens[at].text);
  }
  if (at + 2 >= tokens.size() || tokens[at].text != "=" || std::ranges::count(names, "_") > 0) {
    return std::nullopt;
  }
  return {{names, spec::substring(text, tokens[at + 2].begin, text.value.size())}};
}

class Filler {
 public:
  Filler(Translation& translation, const AskedDefinition& asked, core::Definition& definition,
         const Rewriting& rewriting)
      : translation_(translation),
        asked_(asked),
        entry_(asked.entry),
        made_(definition),
        rewriting_(rewriting),
        terms_(translation,
               entry_.body.value.empty() ? Places(definition.span) : Places(entry_.body)),
        variables_(asked.equation.variables) {}

  void fill() {
    std::vector<const Global*> unavailable = asked_.group;
    for (const ContextEntry& each : asked_.context) {
      if (each.becomes != Becomes::Hypothesis) unavailable.push_back(each.global);
      add_context(each);
    }
    translation_.lifter.set_current(made_.name, std::move(unavailable));
    add_own_variables();
    add_body();
    add_hypotheses();
    add_hints();
  }

 private:
  void add_context(const ContextEntry& entry) {
    const auto variable = std::make_shared<Variable>(
        Variable{entry.written->name.value, translation_.environment.type_of(*entry.global)});
    core::Binding binding = terms_.binding(variable, *entry.written);
    binding.implicit = false;
    if (is_own_name(binding.name())) {
      binding.variable.name += "'";
      hides_context_ = true;
    }
    if (hides_context_) binding.written = nullptr;
    terms_.close_over(entry.global, binding);
    (entry.becomes == Becomes::Param ? made_.params
     : entry.becomes == Becomes::Arg ? made_.args
                                     : made_.hypotheses)
        .push_back(std::move(binding));
  }

  [[nodiscard]] Located renamed(const Located& text) const {
    return with_words_replaced(text, asked_.renamed);
  }

  [[nodiscard]] bool is_own_name(const std::string& name) const {
    return std::ranges::count(variables_, name, &Variable::name) > 0;
  }

  void add_own_variables() {
    const bool is_written = !entry_.type.value.empty();
    for (std::size_t i = 0; i < variables_.size(); ++i) {
      const bool is_param = i < asked_.params;
      core::Binding binding;
      if (is_written) {
        spec::Entry written = is_param ? entry_.params[i] : entry_.args[i - asked_.params];
        binding = terms_.binding(variables_[i], written);
        binders_.push_back(rocq::written({binding}).front());
        binding.written = core::make_verbatim(rewriting_(written.value));
        binding.implicit = false;
      } else {
        binding = terms_.binding(variables_[i], variables_[i]->name);
        binders_.push_back(rocq::written({binding}).front());
        binding.implicit = !is_param && variables_[i]->passed != Variable::Passed::Explicitly;
      }
      (is_param ? made_.params : made_.args).push_back(std::move(binding));
    }
  }

  // A function type's parameters become args, up to the last that is codata or that others need.
  [[nodiscard]] std::size_t count_lifted() const {
    const Telescope rest = translation_.typer.open(asked_.equation.result);
    const auto skeleton = [&](const TermPtr& type) {
      return translation_.types.skeleton(type, made_.span);
    };
    if (entry_.seed || !holds_codata(skeleton(rest.conclusion))) return 0;
    std::size_t count = 0;
    for (std::size_t i = 0; i < rest.variables.size(); ++i) {
      const Variable* const each = rest.variables[i].get();
      const auto needs = [&](const VariablePtr& later) { return mentions(later->type, each); };
      if (mentions_codata(skeleton(each->type)) || mentions(rest.conclusion, each) ||
          std::ranges::any_of(rest.variables, needs)) {
        count = i + 1;
      }
    }
    return count;
  }

  void add_body() {
    const Telescope lifted = translation_.typer.open(asked_.equation.result, count_lifted());
    made_.lifted = lifted.variables.size();
    Located text = rewriting_(renamed(entry_.body));
    std::set<std::string> used = words_of(text);
    for (const VariablePtr& variable : variables_) used.insert(variable->name);
    auto named = split_fun(text);
    const auto is_own = [&](const std::string& name) { return is_own_name(name); };
    if (named &&
        (named->first.size() != made_.lifted || std::ranges::any_of(named->first, is_own))) {
      named.reset();
    }
    core::Terms passed;
    for (const VariablePtr& variable : lifted.variables) {
      made_.args.push_back(
          terms_.binding(variable, named ? named->first[passed.size()]
                                         : translation_.naming.variable(variable->name, used)));
      passed.push_back(made_.args.back().use());
    }
    made_.result = terms_.binding(std::make_shared<Variable>(Variable{"_", lifted.conclusion}), "");
    made_.result.variable = {};
    made_.result.span = entry_.type.value.empty() ? made_.span : entry_.type.span;
    if (made_.lifted == 0 && !entry_.type.value.empty()) {
      made_.result.written = core::make_verbatim(rewriting_(entry_.type));
    }
    made_.body = terms_.term(beta(asked_.equation.body, uses_of(lifted.variables)));
    if (text.value.empty() || !asked_.keeps_text || hides_context_ ||
        !terms_.keeps_text(asked_.viewed))
      return;
    core::TermPtr function = core::make_verbatim(text);
    // Rocq infers a dependent match only from the type that it expects.
    const auto is_needed = [&](const VariablePtr& each) {
      return mentions(lifted.conclusion, each.get());
    };
    if (std::ranges::any_of(lifted.variables, is_needed)) {
      function = core::make({.kind = core::Kind::Annotated,
                             .parts = {function, terms_.type(asked_.equation.result)},
                             .notation = core::Notation::Ascription});
    }
    made_.written_body = named ? core::make_verbatim(named->second)
                               : core::make_apply(function, passed, made_.result.type);
  }

  // Has Rocq read a hint, which sees the definition's variables and perhaps one number more.
  TermPtr hint(const Located& text, const gallina::Term& type,
               const core::Variable* number = nullptr) {
    Variables variables = variables_;
    gallina::Binders binders = binders_;
    Environment& environment = translation_.environment;
    if (number != nullptr) {
      variables.push_back(std::make_shared<Variable>(
          Variable{number->name, make(environment.find("Init.Datatypes.nat"))}));
      terms_.identify(variables.back(), *number);
      binders.push_back(gallina::binder(gallina::name(number->name), gallina::datatypes("nat")));
    }
    return beta(
        environment.elaborate({"", binders, type, gallina::verbatim(renamed(text))}, text.span),
        uses_of(variables));
  }

  core::TermPtr number(const Located& text, const core::Variable* variable = nullptr) {
    return terms_.term_at(hint(text, gallina::datatypes("nat"), variable), text);
  }

  // What is only printed keeps the user's text. Its part shows what it mentions.
  core::TermPtr shown(const Located& text, const TermPtr& term) {
    if (hides_context_) return terms_.as_written(term);
    core::Term made = *core::make_verbatim(rewriting_(renamed(text)));
    made.parts = {terms_.as_written(term)};
    return core::make(std::move(made));
  }

  void add_hypotheses() {
    for (const spec::Entry& each : entry_.hypotheses) {
      const auto variable =
          std::make_shared<Variable>(Variable{each.name.value, hint(each.value, {})});
      core::Binding& made = made_.hypotheses.emplace_back(terms_.binding(variable, each));
      binders_.push_back(rocq::written({made}).front());
      made.written = shown(each.value, variable->type);
      variables_.push_back(variable);
    }
  }

  [[nodiscard]] std::size_t arg_named(const Located& name) const {
    std::vector<std::string> names;
    for (const core::Binding& arg : made_.args) {
      if (arg.name() == renamed(name).value) return names.size();
      names.push_back(arg.name());
    }
    throw Rejected{{kHintOnUnknownArg, name.span,
                    fmt::format("`{}` has no argument `{}`", entry_.name.value, name.value),
                    did_you_mean(name.value, names, "name one of its arguments")}};
  }

  void add_hints() {
    for (const spec::Entry& each : entry_.demand) {
      made_.demands.push_back({arg_named(each.name), number(each.value, &made_.level)});
    }
    for (const spec::Entry& each : entry_.assume) {
      made_.assumed.push_back({arg_named(each.name), number(each.value, &made_.level)});
    }
    if (entry_.measure) made_.measure = number(*entry_.measure);
    if (entry_.bound) made_.bound = number(*entry_.bound);
    if (entry_.until) {
      made_.until = terms_.term_at(hint(*entry_.until, gallina::datatypes("bool"), &made_.steps),
                                   *entry_.until);
    }
    if (entry_.domain)
      made_.domain = shown(*entry_.domain, hint(*entry_.domain, gallina::name("Prop")));
    if (entry_.seed) {
      const gallina::Term type = entry_.type.value.empty() ? rocq::written(made_.result.shown())
                                                           : gallina::verbatim(entry_.type);
      made_.seed = shown(*entry_.seed, hint(*entry_.seed, type));
    }
    if (entry_.structural) {
      made_.structural = arg_named(*entry_.structural);
    } else if (asked_.equation.decreasing) {
      made_.structural = *asked_.equation.decreasing - asked_.params;
    }
  }

  Translation& translation_;
  const AskedDefinition& asked_;
  const spec::Definition& entry_;
  core::Definition& made_;
  const Rewriting& rewriting_;
  Translator terms_;
  Variables variables_;       // Those that a hint sees,
  gallina::Binders binders_;  // and how Rocq is told of them.
  bool hides_context_ = false;
};

}  // namespace

core::Definition& enter_definition(Translation& translation, const AskedDefinition& asked) {
  const spec::Definition& entry = asked.entry;
  core::Definition& made = translation.module.definitions.emplace_back();
  made.name = syntax::unqualified(entry.name.value);
  if ((made.name != entry.name.value && translation.catalogue.has_stem(made.name)) ||
      (entry.existing && asked.global->kind == Global::Kind::SectionVariable)) {
    made.name = translation.naming.stem(*asked.global, {"_eq", "_productive"});
  }
  made.span = entry.name.span;
  made.module = &translation.module;
  if (entry.doc) made.doc = entry.doc->value;
  made.proof = entry.proof;
  made.lemmas = entry.lemmas;
  if (entry.demand_lemma) made.demand_lemma = core::make_verbatim(*entry.demand_lemma);
  made.existing = entry.existing;
  if (entry.existing)
    made.reference = core::make_global(translation.naming.reference(*asked.global));
  if (entry.equation) {
    made.equation = core::make_verbatim(*entry.equation);
  } else if (asked.equation.lemma != nullptr) {
    made.equation =
        core::make_global({.name = translation.naming.reference(*asked.equation.lemma).name});
  }

  Typer& typer = translation.typer;
  Role role{.kind = Role::Kind::Definition, .definition = &made};
  role.is_alias = is_sort(typer.open(asked.equation.result).conclusion);
  role.is_parameter.resize(asked.equation.variables.size());
  std::fill_n(role.is_parameter.begin(), asked.params, true);
  for (const ContextEntry& each : asked.context) {
    if (each.becomes == Becomes::Param) role.context_params.push_back(each.global);
    if (each.becomes == Becomes::Arg) role.context_args.push_back(each.global);
  }
  translation.catalogue.add(asked.global->path, std::move(role));
  return made;
}

void fill_definition(Translation& translation, const AskedDefinition& asked,
                     core::Definition& definition, const Rewriting& rewriting) {
  Filler(translation, asked, definition, rewriting).fill();
  const Diagnostic* const obstacle = translation.types.obstacle(asked.equation.result);
  const bool is_recursive = std::ranges::any_of(asked.group, [&](const Global* member) {
    const Role* const role = translation.catalogue.find(member, Role::Kind::Definition);
    return role != nullptr && std::ranges::count(definition.body->calls, role->definition) > 0;
  });
  if (obstacle == nullptr || !is_recursive || definition.structural) return;
  Diagnostic reason = *obstacle;
  reason.span = definition.result.span;
  throw Rejected{reason};
}

// The later of two with one name keeps it, since it is the one that a hint means.
void name_apart(AskedDefinition& asked, Naming& naming, std::set<std::string> used) {
  const Variables& variables = asked.equation.variables;
  for (const VariablePtr& variable : variables) used.insert(variable->name);
  std::set<std::string> seen;
  for (const VariablePtr& variable : Reversed(variables)) {
    const std::string own = variable->name;
    const bool is_visible = own != "_" && seen.insert(own).second;
    if (is_visible && !naming.is_section_variable(own)) continue;
    variable->name = naming.variable(own, used);
    if (is_visible) asked.renamed[own] = variable->name;
  }
}

AskedDefinition existing_definition(Translation& translation, spec::Definition entry) {
  Environment& environment = translation.environment;
  const Global& function = environment.named(entry.name);
  const std::optional<Equation> equation =
      entry.equation ? translation.functions.stated_by(environment.named(*entry.equation), function)
                     : translation.functions.equation_of(function);
  if (!equation && entry.equation) {
    throw Rejected{{kNoEquation, entry.equation->span,
                    fmt::format("`{}` is not an equation for `{}` on variables",
                                entry.equation->value, entry.name.value),
                    fmt::format("state it as `forall x, {} x = ...`, with any equality of the type",
                                entry.name.value)}};
  }
  if (!equation) {
    throw Rejected{{kNoEquation, entry.name.span,
                    fmt::format("`{}` is opaque, so Rocq has no equation for it", entry.name.value),
                    "name a lemma that gives its equation, with the key `equation`"}};
  }
  AskedDefinition asked{&function, std::move(entry), *equation,
                        count_params(translation.typer, *equation, {&function})};
  const Variables& variables = asked.equation.variables;
  const std::vector<spec::Entry> args = std::exchange(asked.entry.args, {});
  for (std::size_t from_end = std::min(args.size(), variables.size()); from_end > 0; --from_end) {
    variables[variables.size() - from_end]->name = args[args.size() - from_end].name.value;
  }
  for (const VariablePtr& variable : variables) variable->passed = Variable::Passed::Explicitly;
  name_apart(asked, translation.naming);
  asked.entry.params.clear();
  asked.entry.type = asked.entry.body = {};
  asked.entry.existing = true;
  return asked;
}

}  // namespace cocogen::asking
