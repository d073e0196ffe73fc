#include "asking/function_finder.hpp"

#include <algorithm>

#include "asking/standard_globals.hpp"
#include "asking/substitution.hpp"
#include "asking/translation.hpp"
#include "asking/translator.hpp"

namespace cocogen::asking {
namespace {

using Kind = Binding::Kind;

// Helpers that call each other twice would unfold to a term of exponential size.
constexpr std::size_t kMostUnfoldings = 20000;

bool are_uses_of(const std::vector<TermPtr>& terms, const Variables& variables) {
  return std::ranges::equal(terms, variables, [](const TermPtr& term, const VariablePtr& variable) {
    return as_variable(term) == variable.get();
  });
}

// The analysis has a demand only for codata that a function is given directly.
bool is_first_order(const core::TypePtr& type) {
  if (type->former == core::Former::Codata) return true;
  if (type->former == core::Former::Arrow) {
    return !mentions_codata(type->args[0]) && is_first_order(type->args[1]);
  }
  if (type->former == core::Former::Host || type->former == core::Former::Parameter) {
    return !mentions_codata(type);
  }
  return std::ranges::all_of(type->args, is_first_order);
}

// A type's binders are often unnamed where the body's are not.
void take_names(TermPtr body, const Variables& variables) {
  Variables named;
  for (; as(Kind::Fun, body) != nullptr; body = TermPtr(as<Binding>(body)->body)) {
    named.push_back(as<Binding>(body)->variable);
  }
  if (const auto* const recursion = as<Recursion>(body)) {
    const Variables& args = recursion->functions[recursion->chosen].args;
    named.insert(named.end(), args.begin(), args.end());
  }
  for (std::size_t i = 0; i < std::min(named.size(), variables.size()); ++i) {
    if (named[i]->name != "_") variables[i]->name = named[i]->name;
  }
}

}  // namespace

std::size_t count_uniform(const Variables& variables, const TermPtr& body,
                          const std::vector<const Global*>& group) {
  std::size_t count = variables.size();
  std::size_t uses = 0;
  for_each_part(body, [&](const TermPtr& part) {
    if (std::ranges::count(group, as_global(head_of(part))) == 0) return;
    // An application is followed by its own head.
    if (as_global(part) != nullptr && uses-- == 0) count = 0;
    if (as_global(part) != nullptr) return;
    ++uses;
    const std::vector<TermPtr>& arguments = arguments_of(part);
    for (std::size_t i = 0; i < count; ++i) {
      if (i >= arguments.size() || as_variable(arguments[i]) != variables[i].get()) count = i;
    }
  });
  return count;
}

std::size_t count_params(Typer& typer, const Equation& equation,
                         const std::vector<const Global*>& group) {
  std::size_t params = count_uniform(equation.variables, equation.body, group);
  for (std::size_t i = 0; i < params; ++i) {
    if (!is_sort(typer.whnf(typer.open(equation.variables[i]->type).conclusion))) params = i;
  }
  return params;
}

std::optional<Equation> FunctionFinder::stated_by(const Global& lemma, const Global& constant) {
  Variables variables;
  const TermPtr statement =
      peeled(Substitution()(translation_.environment.type_of(lemma)), variables);
  const std::vector<TermPtr>& sides = arguments_of(statement);
  if (sides.size() < 2) return std::nullopt;
  const bool is_reversed = as_global(head_of(sides[sides.size() - 2])) != &constant;
  const TermPtr& call = sides[sides.size() - (is_reversed ? 1 : 2)];
  Variables passed;
  for (const TermPtr& argument : arguments_of(call)) {
    passed.push_back(as<VariablePtr>(argument) != nullptr ? *as<VariablePtr>(argument) : nullptr);
  }
  if (as_global(head_of(call)) != &constant || !std::ranges::is_permutation(passed, variables))
    return std::nullopt;

  const Telescope rest = translation_.typer.open(translation_.typer.type_of(call));
  passed.insert(passed.end(), rest.variables.begin(), rest.variables.end());
  Equation equation{passed, rest.conclusion,
                    beta(sides[sides.size() - (is_reversed ? 2 : 1)], uses_of(rest.variables))};
  for_each_part(equation.body, [&](const TermPtr& part) {
    equation.recursive = equation.recursive || as_global(part) == &constant;
  });
  equation.lemma = &lemma;
  return equation;
}

std::optional<Equation> FunctionFinder::equation_beside(const Global& constant) {
  Environment& environment = translation_.environment;
  const Global* const lemma = environment.find(constant.path + "_eq");
  if (lemma == nullptr) return std::nullopt;
  TermPtr statement = environment.type_of(*lemma);
  while (as<Binding>(statement) != nullptr) statement = TermPtr(as<Binding>(statement)->body);
  const Global* const relation = as_global(head_of(statement));
  // A lemma of the user's may have that name and a weaker relation.
  const bool is_equality =
      relation != nullptr && (is_standard(relation, "Logic.eq") || is_standard(relation, "EqSt") ||
                              relation->path.ends_with("_bisim") ||
                              environment.find(constant.path + "_productive") != nullptr ||
                              environment.find(constant.path + "_fix") != nullptr);
  return is_equality ? stated_by(*lemma, constant) : std::nullopt;
}

Equation FunctionFinder::unfolding(const Global& constant, const TermPtr& body) {
  Environment& environment = translation_.environment;
  const Telescope signature = translation_.typer.open(environment.type_of(constant));
  take_names(body, signature.variables);
  Equation equation{signature.variables, signature.conclusion,
                    beta(Substitution()(body), uses_of(signature.variables))};
  TermPtr inner = equation.body;
  while (as(Kind::Let, head_of(inner)) != nullptr) inner = translation_.typer.reduce_head(inner);
  const auto* const recursion = as<Recursion>(head_of(inner));
  const std::vector<TermPtr>& arguments = arguments_of(inner);
  if (recursion == nullptr || arguments.size() > signature.variables.size()) return equation;

  // The constant on the variables before those is the `fix` or the `cofix` itself.
  const auto split = signature.variables.end() - static_cast<std::ptrdiff_t>(arguments.size());
  const Variables outer(signature.variables.begin(), split);
  const Variables own(split, signature.variables.end());
  const auto is_captured = [&](const VariablePtr& each) {
    return mentions(head_of(inner), each.get());
  };
  if (!are_uses_of(arguments, own) || std::ranges::any_of(own, is_captured)) return equation;
  std::vector<TermPtr> selves;
  for (const Recursion::Function& function : recursion->functions) {
    const bool is_chosen = selves.size() == recursion->chosen;
    const Global* const sibling =
        is_chosen ? &constant : environment.find(parent_path(constant) + "." + function.self->name);
    TermPtr defined = sibling != nullptr ? environment.body_of(*sibling) : nullptr;
    while (as<Binding>(defined) != nullptr) defined = TermPtr(as<Binding>(defined)->body);
    const auto* const block = as<Recursion>(defined);
    if (!is_chosen && (block == nullptr || block->chosen != selves.size())) return equation;
    selves.push_back(apply_to(make(sibling), uses_of(outer)));
  }
  equation.body = unrolled(*recursion, recursion->chosen, selves, arguments);
  equation.recursive = true;
  if (!recursion->corecursive) {
    equation.decreasing = outer.size() + recursion->functions[recursion->chosen].decreasing;
  }
  return equation;
}

std::optional<Equation> FunctionFinder::equation_of(const Global& constant) {
  if (const auto known = equations_.find(&constant); known != equations_.end())
    return known->second;
  Environment& environment = translation_.environment;
  std::optional<Equation> equation;
  try {
    // A generated fixed point is a limit, whose body says nothing.
    const bool is_generated = environment.find(constant.path + "_fix") != nullptr;
    const TermPtr body = is_generated ? nullptr : environment.body_of(constant);
    equation = body ? unfolding(constant, body) : equation_beside(constant);
  } catch (const Unreadable&) {
    equation = std::nullopt;
  }
  return equations_[&constant] = equation;
}

bool FunctionFinder::must_unfold(const Equation& equation, const TermPtr& call, const Span& place) {
  TypeFinder& types = translation_.types;
  const std::vector<TermPtr>& arguments = arguments_of(call);
  const auto fits = [&](const TermPtr& declared, const TermPtr& actual) {
    const core::TypePtr shape = types.skeleton(declared, place);
    return is_first_order(shape) &&
           (holds_codata(shape) || !mentions_codata(types.skeleton(actual, place)));
  };
  Typer& typer = translation_.typer;
  for (std::size_t i = 0; i < equation.variables.size(); ++i) {
    const TermPtr& declared = equation.variables[i]->type;
    if (!fits(declared, i < arguments.size() ? typer.type_of(arguments[i]) : declared)) return true;
  }
  return !fits(equation.result, typer.open(typer.type_of(call)).conclusion);
}

// Such a helper only passes its codata on, so unfolding it makes no term larger.
bool FunctionFinder::is_single_call(const Equation& equation, const Span& place) {
  if (as_global(head_of(equation.body)) == nullptr) return false;
  std::set<const Variable*> passed;
  return std::ranges::all_of(arguments_of(equation.body), [&](const TermPtr& argument) {
    if (!mentions_codata(
            translation_.types.skeleton(translation_.typer.type_of(argument), place))) {
      return std::ranges::none_of(equation.variables, [&](const VariablePtr& each) {
        return mentions(argument, each.get()) &&
               mentions_codata(translation_.types.skeleton(each->type, place));
      });
    }
    return as_variable(argument) != nullptr && passed.insert(as_variable(argument)).second;
  });
}

TermPtr FunctionFinder::follow(const TermPtr& call, const Span& place) {
  const Global& constant = *as_global(head_of(call));
  Typer& typer = translation_.typer;
  core::Global standard;
  mark_standard(constant, standard);
  if (standard.standard != nullptr || constant.kind == Global::Kind::Constructor ||
      constant.path.starts_with("CHP.") || ++unfoldings_ > kMostUnfoldings ||
      translation_.excluded.functions.contains(constant.path)) {
    return nullptr;
  }
  if (TermPtr instance = translation_.lifter.by_library_lemma(call, place)) return instance;
  const std::optional<Equation> equation = equation_of(constant);
  if (!equation) return nullptr;
  // A method, or a field of a record that the user has defined.
  if (const std::optional<Projection> field = typer.projection(constant)) {
    TermPtr selected = typer.select(call);
    if (selected || field->primitive || must_unfold(*equation, call, place)) return selected;
  }

  const auto has_codata = [&](const TermPtr& type) {
    return holds_codata(translation_.types.skeleton(type, place));
  };
  const bool takes_codata = std::ranges::any_of(equation->variables, has_codata, &Variable::type);
  const bool is_unfoldable = equation->lemma == nullptr;
  Excluded::Producers& producers = translation_.excluded.producers;
  const bool produces = equation->recursive && !takes_codata && has_codata(equation->result);
  if (produces && producers != Excluded::Producers::Followed) {
    producers = Excluded::Producers::Skipped;
    return nullptr;
  }
  // A generic function on a layer stays as it is, for the analysis to show it parametric.
  const bool is_on_layer = std::ranges::any_of(arguments_of(call), [&](const TermPtr& argument) {
    const core::TypePtr type = translation_.types.skeleton(typer.type_of(argument), place);
    return type->codata != nullptr && type->codata->inductive && holds_codata(type);
  });
  if (equation->recursive && !takes_codata && !produces && !is_on_layer) {
    // One that is generic is specialised. Any other gives the same whatever the recursion does.
    return is_unfoldable && must_unfold(*equation, call, place)
               ? translation_.lifter.specialise(call, *equation, place)
               : nullptr;
  }
  // Lemmas about a section's `Let` would outlive its name.
  if (!equation->recursive && is_unfoldable &&
      (constant.kind == Global::Kind::SectionVariable || must_unfold(*equation, call, place) ||
       is_single_call(*equation, place))) {
    return typer.reduce_head(call);
  }
  if (!takes_codata && !is_on_layer && !has_codata(equation->result)) return nullptr;

  core::Definition& definition = enter(
      constant, *equation,
      translation_.naming.stem(constant, {"F", "_eq", "_fix", "_unique", "_productive", "_proper"}),
      constant.path, place);
  definition.reference = core::make_global(translation_.naming.reference(constant));
  fill(definition, *equation);
  return call;
}

core::Definition& FunctionFinder::enter(const Global& constant, const Equation& equation,
                                        std::string name, const std::string& key,
                                        const Span& place) {
  const std::size_t params = count_params(translation_.typer, equation, {&constant});
  core::Definition& definition = translation_.module.definitions.emplace_back();
  definition.name = std::move(name);
  definition.span = place;
  definition.module = &translation_.module;
  definition.existing = true;
  found_[&definition] = key;
  definition.params.resize(params);
  definition.result.type = translation_.types.skeleton(equation.result, place);
  if (equation.decreasing) definition.structural = *equation.decreasing - params;
  if (equation.lemma != nullptr) {
    definition.equation =
        core::make_global({.name = translation_.naming.reference(*equation.lemma).name});
  }
  Role role{.kind = Role::Kind::Definition, .definition = &definition};
  role.is_parameter.resize(equation.variables.size());
  std::fill_n(role.is_parameter.begin(), params, true);
  translation_.catalogue.add(constant.path, std::move(role));
  return definition;
}

void FunctionFinder::fill(core::Definition& definition, const Equation& equation) {
  Translator terms(translation_, Places(definition.span));
  std::set<std::string> used{definition.name, "level"};
  for (std::size_t i = 0; i < equation.variables.size(); ++i) {
    const VariablePtr& variable = equation.variables[i];
    core::Binding binding =
        terms.binding(variable, translation_.naming.variable(variable->name, used));
    if (i < definition.params.size()) {
      definition.params[i] = std::move(binding);
    } else {
      definition.args.push_back(std::move(binding));
    }
  }
  definition.result.span = definition.span;
  definition.result.type = translation_.types.skeleton(equation.result, definition.span);
  definition.result.term = terms.type(equation.result);
  definition.body = terms.term(equation.body);
  // Its equation shows the helpers that the analysis has unfolded.
  if (terms.keeps_text(0) && !definition.defined_as)
    definition.written_body = terms.as_written(equation.body);
}

}  // namespace cocogen::asking
