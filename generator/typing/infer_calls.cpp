#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "syntax/tree.hpp"
#include "typing/inference.hpp"

namespace cocogen::typing {
namespace {

using syntax::Kind;

constexpr DiagnosticKind kTooManyArguments{"too-many-arguments", Outcome::BadInput};

// Functions are checked last, when the other arguments have told the types of their variables.
bool waits(const TermPtr& argument) {
  return argument->kind == Kind::Fun;
}

}  // namespace

void Inference::add_slots(Instance& instance, const std::vector<Binding>& bindings, bool implicit) {
  for (const Binding& binding : bindings) {
    // A type is null while the types that it mentions are being declared.
    const TypeId type =
        binding.type ? types_.instantiate(binding.type, &instance.substitution) : types_.unknown();
    instance.slots.push_back(
        {binding.name, type, implicit || binding.implicit, is_sort(binding.written)});
  }
}

TypeId Inference::applied(const Codata& codata, Instance& instance) {
  std::vector<TypeId> args;
  args.reserve(codata.params.size() + codata.indices.size());
  for (const Binding& param : codata.params) {
    args.push_back(types_.lookup(instance.substitution, param.name));
  }
  for (std::size_t i = 0; i < codata.indices.size(); ++i) args.push_back(types_.unknown());
  return types_.make(codata.source->inductive ? Former::Functor : Former::Codata, args,
                     codata.name);
}

Inference::Instance Inference::instantiate(const Reference& reference) {
  Instance instance;
  const auto convert = [&](const TypePtr& type) {
    return type ? types_.instantiate(type, &instance.substitution) : types_.unknown();
  };
  if (reference.to == Refers::Standard) {
    for (const std::string& variable : reference.standard->variables) {
      instance.slots.push_back({variable, types_.unknown(), true, true});
    }
    for (const TypePtr& arg : reference.standard->args)
      instance.slots.push_back({"", convert(arg)});
    instance.result = convert(reference.standard->result);
  } else if (reference.to == Refers::Definition) {
    add_slots(instance, reference.definition->params, true);
    add_slots(instance, reference.definition->args, false);
    instance.result = convert(reference.definition->result);
  } else if (reference.to == Refers::Constructor) {
    add_slots(instance, reference.codata->params, true);
    add_slots(instance, reference.codata->constructors[reference.position].fields, false);
    instance.result = applied(*reference.codata, instance);
  } else {
    add_slots(instance, reference.codata->params, true);
    add_slots(instance, reference.codata->indices, true);
    instance.slots.push_back({"", applied(*reference.codata, instance)});
    instance.result = convert(reference.codata->constructors[0].fields[reference.position].type);
  }
  return instance;
}

TypeId Inference::curried(const Instance& instance, bool at_sign) {
  TypeId type = instance.result;
  for (std::size_t i = instance.slots.size(); i-- > 0;) {
    const Slot& slot = instance.slots[i];
    if (at_sign || !slot.implicit) type = types_.make(Former::Arrow, {slot.type, type});
  }
  return type;
}

TypeId Inference::host_type(const std::string& name) {
  if (const spec::Functor* const functor = scope_.functor_mapped_by(name)) {
    const TypeId from = types_.unknown();
    const TypeId to = types_.unknown();
    const Codata* const codata = scope_.type(functor->name.value);
    const auto holding = [&](TypeId element) {
      return types_.make(codata != nullptr ? Former::Codata : Former::Functor, {element},
                         functor->name.value);
    };
    const TypeId mapped = types_.make(Former::Arrow, {holding(from), holding(to)});
    return types_.make(Former::Arrow, {types_.make(Former::Arrow, {from, to}), mapped});
  }
  const TypePtr known = scope_.redefines(name) ? nullptr : standard_data_type(name);
  return known ? types_.instantiate(known) : types_.unknown();
}

// Learns the parameters that the arguments spell out, as in `@nil T` and `f (A := T)`.
void Inference::give_types(Instance& instance, const syntax::Term& head, const Terms& arguments) {
  const auto skipped = [&](const Slot& slot) { return slot.implicit && !head.at_sign; };
  const auto end = instance.slots.end();
  auto next = instance.slots.begin();
  for (const TermPtr& argument : arguments) {
    const bool named = argument->kind == Kind::Named;
    const auto has_name = [&](const Slot& slot) { return slot.name == argument->text; };
    const auto slot = named ? std::find_if(instance.slots.begin(), end, has_name)
                            : std::find_if_not(next, end, skipped);
    if (slot == end) continue;
    if (!named) next = slot + 1;
    if (!slot->is_type) continue;
    types_.unify(types_.lookup(instance.substitution, slot->name),
                 read_type(named ? argument->children[0] : argument, false));
  }
}

void Inference::check_call(const TermPtr& term, TypeId expected) {
  if (term->kind == Kind::Operator) {
    const Reference standard{.to = Refers::Standard,
                             .standard = find_standard(term->text == "::" ? "cons" : "app")};
    const TypeId function = curried(instantiate(standard), false);
    return note(term, expected,
                check_standard(standard, function, term->children, expected).reference);
  }
  const TermPtr& head = syntax::head_of(term);
  if (head->kind != Kind::Name) return check_arguments(term, infer(head), expected);

  Pending known;
  if (const Local* const variable = local(head->text)) {
    known = {variable->type, variable->reference};
  } else if (known.reference = scope_.value(head->text); known.reference.to == Refers::Host) {
    known.type = host_type(head->text);
  } else {
    const Terms arguments = syntax::arguments_of(*term);
    Instance instance = instantiate(known.reference);
    give_types(instance, *head, arguments);
    known.type = curried(instance, head->at_sign);
    if (known.reference.to == Refers::Standard) {
      known = check_standard(known.reference, known.type, arguments, expected,
                             scope_.hidden_by_standard(head->text));
      return note(head, known.type, known.reference);
    }
  }
  note(head, known.type, known.reference);
  check_arguments(term, known.type, expected);
}

void Inference::check_arguments(const TermPtr& term, TypeId function, TypeId expected) {
  const Terms arguments = syntax::arguments_of(*term);
  std::vector<TypeId> domains;
  TypeId result = function;
  for (const TermPtr& argument : arguments) {
    domains.push_back(types_.unknown());
    if (argument->kind == Kind::Named) continue;
    const TypeId rest = types_.unknown();
    const Fit fit = types_.unify(result, types_.make(Former::Arrow, {domains.back(), rest}));
    const Refers head = pending_[term->children[0].get()].reference.to;
    const bool is_ours = head != Refers::Host && head != Refers::Variable;
    // The host may coerce its own types to functions.
    if (fit == Fit::Clashes || (fit == Fit::Differs && is_ours)) {
      environment_.diagnostics.report(
          {kTooManyArguments, argument->span,
           fmt::format("this argument is given to a term of type `{}`, which is not a function",
                       types_.show(result)),
           "check the parentheses; params are implicit, and are not passed"});
    }
    result = rest;
  }
  expect(term, result, expected);
  if (term->kind == Kind::Apply) note(term, result);
  for (const bool second_round : {false, true}) {
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      if (waits(arguments[i]) == second_round) check_term(arguments[i], domains[i]);
    }
  }
}

// Gives the type and the meaning of the head: standard if the types fit, and else the host's.
Inference::Pending Inference::check_standard(Reference reference, TypeId function,
                                             const Terms& arguments, TypeId expected,
                                             const std::string& hidden) {
  std::vector<TypeId> domains;
  domains.reserve(arguments.size());
  for (const TermPtr& argument : arguments) {
    domains.push_back(waits(argument) ? types_.unknown() : infer(argument));
  }
  TypeId used = expected;
  for (std::size_t i = arguments.size(); i-- > 0;) {
    if (arguments[i]->kind != Kind::Named) used = types_.make(Former::Arrow, {domains[i], used});
  }
  // `hd x` is the stream's `hd` if `x` is a stream, although `List` was imported later.
  const auto is_codata = [&](TypeId type) { return types_[type].former == Former::Codata; };
  if (!hidden.empty() && std::any_of(domains.begin(), domains.end(), is_codata)) {
    const Reference described = scope_.value(hidden);
    const TypeId own = curried(instantiate(described), false);
    if (types_.unify_all({{own, used}})) std::tie(reference, function) = std::pair(described, own);
  }
  const bool fits = types_.unify_all({{function, used}});
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (waits(arguments[i])) check_term(arguments[i], domains[i]);
  }
  return fits ? Pending{function, reference} : Pending{used};
}

}  // namespace cocogen::typing
