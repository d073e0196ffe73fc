#include "asking/translator.hpp"

#include <algorithm>
#include <utility>

#include "asking/match_translator.hpp"
#include "asking/standard_globals.hpp"
#include "asking/substitution.hpp"
#include "asking/translation.hpp"
#include "core/parametric.hpp"
#include "text/reversed.hpp"

namespace cocogen::asking {
namespace {

using core::Kind;

// Sets a variable until the end of a scope.
template <class Value>
class Setting {
 public:
  Setting(Value& target, Value value) : target_(target), before_(std::exchange(target, value)) {}
  Setting(const Setting&) = delete;
  Setting& operator=(const Setting&) = delete;
  ~Setting() { target_ = before_; }

 private:
  Value& target_;
  Value before_;
};

// The analysis cannot follow a value of such a type, so it must be seen where it is used.
bool hides_codata(const core::TypePtr& type) {
  return type->former == core::Former::Host && mentions_codata(type);
}

core::Standard signature_of(const core::Codata& layer, const core::Constructor& constructor) {
  std::vector<std::string> params;
  params.reserve(layer.params.size());
  for (const core::Binding& param : layer.params) params.push_back(param.name());
  std::vector<core::TypePtr> fields;
  for (const core::Binding& field : constructor.fields) {
    if (!field.implicit) fields.push_back(field.type);
  }
  return core::layer_constructor(layer.name, params, constructor.name, fields);
}

}  // namespace

core::Binding Translator::binding(const VariablePtr& variable, const std::string& name) {
  identify(variable, core::new_variable(name));
  // A core type knows a param by its name.
  if (variable->name != name && skeleton(variable->type)->is_sort()) {
    variable->name = name;
    translation_.types.forget_skeletons();
  }
  // This finds the types that it names, which gives them their roles.
  skeleton(variable->type);
  const core::TermPtr written = as_written(variable->type);
  return {.variable = variables_.at(variable),
          .span = here_,
          .type = skeleton(variable->type),
          .term = type(variable->type),
          .written = written};
}

core::Binding Translator::binding(const VariablePtr& variable, const spec::Entry& written) {
  const Setting place(here_, written.value.span);
  core::Binding made = binding(variable, written.name.value);
  made.span = written.name.span;
  made.written = core::make_verbatim(written.value);
  made.implicit = written.implicit;
  return made;
}

void Translator::close_over(const Global* global, const core::Binding& binding) {
  closed_over_[global] = binding.use();
}

void Translator::identify(const VariablePtr& variable, const core::Variable& with) {
  variables_[variable] = with;
}

core::TermPtr Translator::in_mode(Mode mode, const TermPtr& term) {
  const Setting inside(mode_, std::max(mode, mode_));
  return this->term(term);
}

core::TermPtr Translator::type(const TermPtr& type) {
  return in_mode(Mode::Static, translation_.types.exposed(type, here_));
}

core::TermPtr Translator::term_at(const TermPtr& term, const Located& text) {
  const Setting places(places_, Places(text));
  const Setting place(here_, text.span);
  core::Term made = *this->term(term);
  made.span = text.span;
  return core::make(std::move(made));
}

core::TermPtr Translator::as_written(const TermPtr& term) {
  return in_mode(Mode::Static, term);
}

core::TermPtr Translator::plain(const TermPtr& term) {
  return in_mode(Mode::Plain, term);
}

core::TypePtr Translator::skeleton(const TermPtr& type) {
  return translation_.types.skeleton(type, here_);
}

core::TypePtr Translator::skeleton_of(const TermPtr& term) {
  return mode_ == Mode::Following ? skeleton(translation_.typer.type_of(term))
                                  : core::unknown_type();
}

core::TermPtr Translator::term(const TermPtr& term) {
  if (!term) return nullptr;
  if (const auto* const used = as<VariablePtr>(term)) return variable(*used);
  if (const auto* const number = as<Number>(term)) {
    return core::make_number(static_cast<std::int64_t>(number->value));
  }
  if (const auto* const atom = as<Atom>(term)) {
    if (atom->text == "_") return core::make_hole();
    if (is_sort(term)) return core::make_global({.name = atom->text});
    return core::make({.span = here_, .notation = core::Notation::Token, .text = atom->text});
  }
  Typer& typer = translation_.typer;
  if (mode_ == Mode::Following && typer.is_static(typer.type_of(term))) {
    return in_mode(Mode::Static, term);
  }
  if (const auto* const binding = as<Binding>(term)) return abstraction(term, *binding);
  if (const auto* const match = as<Match>(term))
    return MatchTranslator(*this).translate(term, *match);
  return application(term);
}

core::TermPtr Translator::variable(const VariablePtr& variable) {
  const auto [entry, added] = variables_.try_emplace(variable);
  if (added) entry->second = core::new_variable(variable->name == "_" ? "x" : variable->name);
  const core::Variable named = entry->second;
  return core::make_variable(named, skeleton_of(make(variable)), here_);
}

core::Binder Translator::binder(const VariablePtr& variable) {
  const core::TermPtr annotation = in_mode(Mode::Static, variable->type);
  // An unnamed variable is never used, and each copy of a shared term gets binders of its own.
  variables_.erase(variable);
  if (variable->name == "_")
    return {core::make_hole(skeleton_of(make(variable)), here_), annotation};
  return {this->variable(variable), annotation};
}

core::TermPtr Translator::abstraction(const TermPtr& term, const Binding& binding) {
  const VariablePtr& bound = binding.variable;
  if (binding.kind == Binding::Kind::Let) {
    Typer& typer = translation_.typer;
    const TermPtr type = typer.type_of(make(bound));
    if (mode_ == Mode::Following && (typer.is_static(type) || hides_codata(skeleton(type)) ||
                                     as_variable(bound->value) != nullptr)) {
      return this->term(typer.reduce_head(term));
    }
    const core::TermPtr value = this->term(bound->value);
    const core::Binder named = binder(bound);
    return core::make_let(named, value, this->term(binding.body));
  }
  core::Term made{.kind = binding.kind == Binding::Kind::Fun ? Kind::Fun : Kind::Forall,
                  .type = skeleton_of(term),
                  .span = here_,
                  .binder = binder(bound)};
  made.parts = {this->term(binding.body)};
  if (made.is(Kind::Forall) && !made.parts[0]->mentions(made.binder.pattern->variable.id)) {
    made.binder.pattern = core::make_hole();
    made.notation = core::Notation::Operator;
  }
  return core::make(std::move(made));
}

// As it is: the analysis reads whatever it mentions whole.
core::TermPtr Translator::recursion(const TermPtr& term, const Recursion& recursion) {
  core::Term made{.kind = recursion.corecursive ? Kind::Cofix : Kind::Fix,
                  .type = skeleton_of(term),
                  .span = here_,
                  .chosen = recursion.chosen};
  for (const Recursion::Function& function : recursion.functions) {
    made.functions.push_back({binder(function.self).pattern, {}, {}, {}, function.decreasing});
  }
  for (std::size_t i = 0; i < made.functions.size(); ++i) {
    const Recursion::Function& function = recursion.functions[i];
    for (const VariablePtr& arg : function.args)
      made.functions[i].parameters.push_back(binder(arg));
    made.functions[i].result = in_mode(Mode::Static, function.result);
    made.functions[i].body = in_mode(Mode::Static, function.body);
  }
  return core::make(std::move(made));
}

core::TermPtr Translator::application(const TermPtr& term) {
  const TermPtr& head = head_of(term);
  if (const Global* const global = as_global(head)) return global_call(term, *global);
  const auto* const local = as<Recursion>(head);
  if (mode_ == Mode::Following) {
    if (as<Binding>(head) != nullptr) return this->term(translation_.typer.reduce_head(term));
    if (local != nullptr) {
      if (const TermPtr lifted = translation_.lifter.lift(term, here_)) return this->term(lifted);
    } else if (as<Match>(head) != nullptr && mentions_codata(skeleton_of(head))) {
      if (const TermPtr selected = translation_.typer.select(term)) return this->term(selected);
    }
  }
  core::TermPtr function = local != nullptr ? recursion(head, *local) : this->term(head);
  // The user's text for its type may make arguments implicit.
  const Binding* const product = as_variable(head) != nullptr
                                     ? as<Binding>(translation_.typer.whnf(as_variable(head)->type))
                                     : nullptr;
  if (product != nullptr && mentions(product->body, product->variable.get())) {
    core::Term explicitly = *function;
    explicitly.notation = core::Notation::Explicit;
    function = core::make(std::move(explicitly));
  }
  core::Terms arguments;
  for (const TermPtr& argument : arguments_of(term)) arguments.push_back(this->term(argument));
  return core::make_apply(function, arguments, skeleton_of(term), here_);
}

core::TermPtr Translator::global_call(const TermPtr& term, const Global& head) {
  if (const auto closed = closed_over_.find(&head); closed != closed_over_.end()) {
    core::Terms arguments;
    for (const TermPtr& argument : arguments_of(term)) arguments.push_back(this->term(argument));
    core::Term variable = *closed->second;
    if (!arguments.empty()) variable.notation = core::Notation::Explicit;
    variable.id = 0;
    return core::make_apply(core::make(std::move(variable)), arguments, skeleton_of(term), here_);
  }
  const Setting place(here_, places_.next(base_name(head), here_));
  if (mode_ == Mode::Plain) return host_call(term, head);
  // This finds the types that it builds and takes apart, which gives it its role.
  const core::TypePtr type = skeleton_of(term);
  const bool takes_codata = std::ranges::any_of(arguments_of(term), [&](const TermPtr& argument) {
    return mentions_codata(skeleton_of(argument));
  });
  if (is_functor_map(term, head)) return host_call(term, head);
  if (const Role* const role = translation_.catalogue.find(&head)) {
    return known_call(term, head, *role);
  }
  if (takes_codata || mentions_codata(type)) {
    if (const TermPtr followed = translation_.functions.follow(term, here_)) {
      return followed == term ? known_call(term, head, *translation_.catalogue.find(&head))
                              : this->term(followed);
    }
  }
  return host_call(term, head);
}

core::TermPtr Translator::known_call(const TermPtr& term, const Global& head, const Role& role) {
  const core::Codata* const codata = role.type ? role.type->codata : nullptr;
  // A stand-in of a spec's own declaration may have other implicit arguments than the real one.
  const auto named = [&](const std::string& own_name, bool is_own, bool has_implicit) {
    if (!is_own) return translation_.naming.reference(head);
    return core::Global{.name = own_name, .is_explicit = has_implicit};
  };
  const bool is_own =
      codata != nullptr && !codata->existing && codata->module == &translation_.module;
  std::vector<bool> is_parameter(codata != nullptr ? codata->params.size() : 0, true);
  core::Global made;
  switch (role.kind) {
    case Role::Kind::Type:
      made = named(codata->name, is_own, false);
      made.kind = core::Global::Kind::Type;
      made.codata = codata;
      return call(term, std::move(made), {});
    case Role::Kind::Constructor:
      for (const core::Binding& field : codata->constructors[role.position].fields) {
        is_parameter.push_back(field.implicit);
      }
      made = named(codata->constructors[role.position].name, is_own,
                   std::ranges::count(is_parameter, true) > 0);
      made.kind = core::Global::Kind::Constructor;
      if (codata->inductive && mode_ == Mode::Following) {
        made.standard = &translation_.module.parametric.emplace_back(
            signature_of(*codata, codata->constructors[role.position]));
      }
      break;
    case Role::Kind::Destructor:
      is_parameter.insert(is_parameter.end(), codata->indices.size(), true);
      made = named(base_name(head), is_own, !is_parameter.empty());
      made.kind = core::Global::Kind::Destructor;
      is_parameter.push_back(false);
      break;
    case Role::Kind::Definition:
      is_parameter = role.is_parameter;
      made = named(role.definition->name,
                   role.definition->module == &translation_.module &&
                       (!role.definition->existing || role.definition->defined_as),
                   false);
      // In its generating function it is a variable, whose params are implicit.
      made.is_explicit = !is_parameter.empty() || !role.context_params.empty();
      made.kind = core::Global::Kind::Definition;
      made.definition = role.definition;
      break;
    case Role::Kind::Wrapper:
      return mode_ == Mode::Following ? wrapper_call(term, role) : host_call(term, head);
    case Role::Kind::View:
      return host_call(term, head);
  }
  made.builds_data = false;
  made.codata = codata;
  made.position = role.position;
  if (arguments_of(term).size() < is_parameter.size())
    return eta_expanded(term, is_parameter.size());
  if (role.context_params.empty() && role.context_args.empty()) {
    return call(term, std::move(made), is_parameter);
  }
  core::Term closed = *call(term, std::move(made), is_parameter);
  if (!closed.is(Kind::Apply)) closed = {Kind::Apply, closed.type, here_, {core::make(closed)}};
  const auto own_params = std::ranges::count(is_parameter, true);
  for (const Global* const entry : Reversed(role.context_args)) {
    closed.parts.insert(closed.parts.begin() + 1 + own_params, this->term(make(entry)));
  }
  for (const Global* const entry : Reversed(role.context_params)) {
    closed.parts.insert(closed.parts.begin() + 1, core::make_parameter(this->term(make(entry))));
  }
  return core::make(std::move(closed));
}

core::TermPtr Translator::wrapper_call(const TermPtr& term, const Role& role) {
  const core::Codata& codata = *role.type->codata;
  const std::size_t arity = codata.params.size() + codata.indices.size() + 1;
  if (arguments_of(term).size() < arity) return eta_expanded(term, arity);
  std::vector<TermPtr> outer = arguments_of(term);
  const TermPtr layer = MatchTranslator(*this).exposed_layer(outer.back());
  outer.pop_back();
  const auto wrapped = [&](const TermPtr& inner) {
    return apply_to(apply_to(head_of(term), outer), {inner});
  };

  const Global* const constructor = as_global(head_of(layer));
  const std::vector<std::string>& paths = role.type->patterns;
  const auto found = std::ranges::find(paths, constructor != nullptr ? constructor->path : "");
  if (found != paths.end()) {
    return MatchTranslator(*this).wrapped_value(term, outer, layer, *role.type,
                                                static_cast<std::size_t>(found - paths.begin()));
  }
  // The core has no layer apart from its record, so the record is built in each branch.
  if (const Binding* const let = as(Binding::Kind::Let, layer)) {
    return this->term(make(Binding{let->kind, let->variable, wrapped(let->body)}));
  }
  const auto* const match = as<Match>(layer);
  if (match == nullptr || !codata.indices.empty())
    return host_call(term, *as_global(head_of(term)));
  Match pushed = *match;
  pushed.returns = translation_.typer.type_of(term);
  for (Match::Row& row : pushed.rows) row.body = wrapped(row.body);
  converts_ = false;
  return this->term(make(std::move(pushed)));
}

bool Translator::is_functor_map(const TermPtr& term, const Global& head) {
  const std::string instance = translation_.types.mapped_by(head);
  return !instance.empty() && skeleton_of(term)->instance == instance;
}

core::TermPtr Translator::host_call(const TermPtr& term, const Global& head) {
  core::Global made = translation_.naming.reference(head);
  mark_standard(head, made);
  if (head.kind == Global::Kind::Constructor) {
    const auto& constructors = translation_.environment.inductive(head).constructors;
    made.position =
        static_cast<std::size_t>(std::ranges::find(constructors, &head) - constructors.begin());
  }
  if (is_functor_map(term, head)) {
    made.standard = &translation_.module.parametric.emplace_back(
        core::functor_map(made.name, *skeleton_of(term)));
  }
  if (made.standard == nullptr && made.known == core::Known::None)
    return call(term, std::move(made), {});

  Typer& typer = translation_.typer;
  std::vector<bool> is_parameter;
  for (const VariablePtr& each : typer.open(translation_.environment.type_of(head)).variables) {
    is_parameter.push_back(typer.is_static(each->type));
  }
  if (arguments_of(term).size() < is_parameter.size() && mentions_codata(skeleton_of(term))) {
    return eta_expanded(term, is_parameter.size());
  }
  return call(term, std::move(made), is_parameter);
}

core::TermPtr Translator::call(const TermPtr& term, core::Global head,
                               const std::vector<bool>& is_parameter) {
  const Span place = here_;
  const core::TypePtr result = skeleton_of(term);
  core::Terms arguments;
  for (const TermPtr& argument : arguments_of(term)) {
    const bool passed_over =
        arguments.size() < is_parameter.size() && is_parameter[arguments.size()];
    const core::TermPtr made = in_mode(passed_over ? Mode::Static : mode_, argument);
    arguments.push_back(passed_over ? core::make_parameter(made) : made);
  }
  core::TypePtr function = result;
  for (const core::TermPtr& argument : Reversed(arguments)) {
    if (!argument->is(Kind::Parameter)) function = core::arrow(argument->type, function);
  }
  return core::make_apply(core::make_global(std::move(head), function, place), arguments, result,
                          place);
}

core::TermPtr Translator::eta_expanded(const TermPtr& term, std::size_t arity) {
  Typer& typer = translation_.typer;
  const std::size_t missing = arity - arguments_of(term).size();
  const Variables rest = typer.open(typer.type_of(term), missing).variables;
  if (rest.size() < missing) throw Unreadable(as_global(head_of(term))->path);
  for (const VariablePtr& each : rest) each->name = each->name == "_" ? "x" : each->name;
  return this->term(bind_all(Binding::Kind::Fun, rest, apply_to(term, uses_of(rest))));
}

}  // namespace cocogen::asking
