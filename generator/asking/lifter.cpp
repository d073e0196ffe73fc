#include "asking/lifter.hpp"

#include <algorithm>

#include "asking/translation.hpp"
#include "asking/translator.hpp"

namespace cocogen::asking {
namespace {

const Global* invent(Translation& translation, const std::string& name, const TermPtr& type) {
  return translation.environment.invent(translation.naming.new_name(name), type);
}

}  // namespace

std::vector<NamedFunction> named_functions(Translation& translation, const std::string& owner,
                                           const Closure& closure) {
  const Recursion& block = *as<Recursion>(closure.closed);
  std::vector<const Global*> constants;
  constants.reserve(block.functions.size());
  for (const Recursion::Function& function : block.functions) {
    constants.push_back(
        invent(translation, owner + "_" + function.self->name,
               bind_all(Binding::Kind::Forall, closure.captured, function.self->type)));
  }
  std::vector<NamedFunction> named;
  for (std::size_t i = 0; i < constants.size(); ++i) {
    Substitution renewing;
    const Variables captured = renewing.renew(closure.captured);
    std::vector<TermPtr> selves;
    selves.reserve(constants.size());
    for (const Global* const each : constants)
      selves.push_back(apply_to(make(each), uses_of(captured)));
    const TermPtr own = renewing(make(Recursion{block.corecursive, block.functions, i}));
    const Telescope rest = translation.typer.open(translation.typer.type_of(own));
    Equation equation{captured, rest.conclusion,
                      unrolled(*as<Recursion>(own), i, selves, uses_of(rest.variables))};
    equation.variables.insert(equation.variables.end(), rest.variables.begin(),
                              rest.variables.end());
    if (!block.corecursive) equation.decreasing = captured.size() + block.functions[i].decreasing;
    named.push_back({block.functions[i].self->name, constants[i], std::move(equation),
                     bind_all(Binding::Kind::Fun, captured, own)});
  }
  return named;
}

void Lifter::set_current(std::string name, std::vector<const Global*> unavailable) {
  current_ = std::move(name);
  unavailable_ = std::move(unavailable);
}

Closure Lifter::close(const TermPtr& term) {
  Typer& typer = translation_.typer;
  Closure closure;
  Substitution closing;
  const auto capture = [&](const std::string& name, const TermPtr& value) {
    closure.captured.push_back(
        std::make_shared<Variable>(Variable{name, closing(typer.type_of(value))}));
    closure.given.push_back(value);
    return make(closure.captured.back());
  };
  for (const Global* const global : unavailable_) {
    if (global->kind != Global::Kind::SectionVariable) continue;
    closing.add(global, capture(base_name(*global), make(global)));
  }
  Variables free = free_variables(term);
  std::stable_partition(free.begin(), free.end(),
                        [](const VariablePtr& each) { return is_sort(each->type); });
  for (const VariablePtr& variable : free)
    closing.add(variable, capture(variable->name, make(variable)));

  // A recursive call of the definition at hand becomes an argument too, at the params of its use.
  std::set<const Global*> called;
  for_each_part(term, [&](const TermPtr& part) {
    const Global* const global = as_global(head_of(part));
    const Role* const role = translation_.catalogue.find(global, Role::Kind::Definition);
    if (role == nullptr || std::ranges::count(unavailable_, global) == 0 ||
        !called.insert(global).second)
      return;
    std::vector<TermPtr> params = arguments_of(part);
    params.resize(
        std::min<std::size_t>(params.size(), std::ranges::count(role->is_parameter, true)));
    const TermPtr variable =
        capture(role->definition->name + "_call", apply_to(make(global), params));
    const Variables ignored = typer.open(typer.type_of(make(global)), params.size()).variables;
    closing.add(global, bind_all(Binding::Kind::Fun, ignored, variable));
  });
  closure.closed = closing(term);
  return closure;
}

core::Definition& Lifter::define(const Global& constant, const Equation& equation,
                                 const TermPtr& value, const std::string& key, const Span& place) {
  core::Definition& made =
      translation_.functions.enter(constant, equation, constant.path, key, place);
  made.defined_as = Translator(translation_, Places(place)).as_written(value);
  return made;
}

TermPtr Lifter::lift(const TermPtr& call, const Span& place) {
  const std::string key = current_ + "'" + std::to_string(++lifted_);
  const Closure closure = close(head_of(call));
  const Recursion& block = *as<Recursion>(closure.closed);
  const auto has_codata = [&](const VariablePtr& each) {
    return holds_codata(translation_.types.skeleton(each->type, place));
  };
  if (translation_.excluded.functions.contains(key) ||
      (std::ranges::none_of(closure.captured, has_codata) &&
       std::ranges::none_of(block.functions[block.chosen].args, has_codata))) {
    return nullptr;
  }

  const std::vector<NamedFunction> named = named_functions(translation_, current_, closure);
  std::vector<core::Definition*> made;
  made.reserve(named.size());
  for (const NamedFunction& each : named)
    made.push_back(&define(*each.constant, each.equation, each.value, key, place));
  for (std::size_t i = 0; i < named.size(); ++i)
    translation_.functions.fill(*made[i], named[i].equation);
  return apply_to(apply_to(make(named[block.chosen].constant), closure.given), arguments_of(call));
}

TermPtr Lifter::specialise(const TermPtr& call, const Equation& generic, const Span& place) {
  Typer& typer = translation_.typer;
  const Global* const constant = as_global(head_of(call));
  const std::vector<TermPtr>& arguments = arguments_of(call);
  const std::size_t count = count_params(typer, generic, {constant});
  // Outside the `fix`, the function that it is given is then specialised too.
  TermPtr unfolded = typer.reduce_head(call);
  if (count == 0 || count > arguments.size() ||
      arguments_of(unfolded).size() + count <= arguments.size()) {
    return unfolded;
  }
  const auto split = static_cast<std::ptrdiff_t>(count);
  const Closure closure =
      close(apply_to(head_of(call), {arguments.begin(), arguments.begin() + split}));
  const Global* const special =
      invent(translation_, base_name(*constant) + "_codata",
             bind_all(Binding::Kind::Forall, closure.captured, typer.type_of(closure.closed)));
  Substitution substitution;
  for (std::size_t i = 0; i < count; ++i)
    substitution.add(generic.variables[i], arguments_of(closure.closed)[i]);
  const Variables rest =
      substitution.renew(Variables(generic.variables.begin() + split, generic.variables.end()));
  substitution.add(constant, bind_all(Binding::Kind::Fun,
                                      typer.open(typer.type_of(head_of(call)), count).variables,
                                      apply_to(make(special), uses_of(closure.captured))));
  Equation equation{closure.captured, substitution(generic.result), substitution(generic.body)};
  equation.variables.insert(equation.variables.end(), rest.begin(), rest.end());
  if (generic.decreasing)
    equation.decreasing = *generic.decreasing - count + closure.captured.size();
  const TermPtr value = bind_all(Binding::Kind::Fun, closure.captured, closure.closed);
  translation_.functions.fill(define(*special, equation, value, constant->path, place), equation);
  return apply_to(apply_to(make(special), closure.given),
                  {arguments.begin() + split, arguments.end()});
}

// InteractionTrees' `interp` is a loop that keeps the tree in its state, which no demand can
// follow. At the library's own monad it has a corecursive equation.
TermPtr Lifter::by_library_lemma(const TermPtr& call, const Span& place) {
  enum Argument : std::size_t {
    kEvents,
    kMonad,
    kIsFunctor,
    kIsMonad,
    kIterates,
    kHandler,
    kResult,
    kTree,
    kArity
  };
  const std::string& path = as_global(head_of(call))->path;
  const std::vector<TermPtr>& arguments = arguments_of(call);
  if (path != "ITree.Interp.Interp.interp" || arguments.size() != kArity) return nullptr;
  for (const Argument instance : {kIsFunctor, kIsMonad, kIterates}) {
    const Global* const head = as_global(head_of(arguments[instance]));
    if (head == nullptr || !head->path.starts_with("ITree.Core.ITreeDefinition.")) return nullptr;
  }
  if (interp_ == nullptr) {
    Environment& environment = translation_.environment;
    const Global* const lemma = environment.required("ITree.Interp.InterpFacts", "unfold_interp");
    if (lemma == nullptr) return nullptr;
    // forall E F R handler tree, eq_itree eq (interp handler tree) body
    Variables variables;
    const std::vector<TermPtr> sides =
        arguments_of(peeled(Substitution()(environment.type_of(*lemma)), variables));
    const TermPtr& left = sides[sides.size() - 2];
    const Equation equation{variables, translation_.typer.type_of(left), sides.back()};
    interp_ = invent(translation_, "interp_itree",
                     bind_all(Binding::Kind::Forall, variables, equation.result));
    core::Definition& made =
        define(*interp_, equation, bind_all(Binding::Kind::Fun, variables, left), path, place);
    made.equation = core::make_global({.name = lemma->path});
    translation_.functions.fill(made, equation);
  }
  return apply_to(make(interp_), {arguments[kEvents], arguments_of(arguments[kIsMonad]).front(),
                                  arguments[kResult], arguments[kHandler], arguments[kTree]});
}

}  // namespace cocogen::asking
