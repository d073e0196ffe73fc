#include "asking/type_finder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "asking/codata_reader.hpp"
#include "asking/rejection.hpp"
#include "asking/translation.hpp"
#include "typing/standard.hpp"

namespace cocogen::asking {
namespace {

using core::Former;

constexpr DiagnosticKind kPropositionType{"coinductive-proposition", Outcome::BadInput};
constexpr DiagnosticKind kTypeOfOtherSpec{"type-of-other-spec", Outcome::BadInput};
constexpr DiagnosticKind kNotCoinductive{"not-coinductive", Outcome::BadInput};

constexpr auto kFormers =
    std::to_array<std::pair<std::string_view, Former>>({{"Datatypes.prod", Former::Pair},
                                                        {"Datatypes.sum", Former::Sum},
                                                        {"Datatypes.list", Former::List},
                                                        {"Datatypes.option", Former::Option}});

template <class Test>
bool holds(const core::Type& type, const Test& wanted) {
  return (type.former == Former::Codata && wanted(type.codata)) ||
         std::ranges::any_of(type.args, [&](const auto& arg) { return holds(*arg, wanted); });
}

// Whether it is a lone inductive type with no index, whose last param is a type.
bool can_be_layer(Translation& translation, const Global& head,
                  const std::vector<TermPtr>& arguments) {
  if (head.kind != Global::Kind::Inductive || arguments.empty()) return false;
  const Inductive& inductive = translation.environment.inductive(head);
  return !inductive.coinductive && inductive.block.size() == 1 &&
         inductive.param_count == arguments.size() &&
         is_sort(translation.typer.whnf(translation.typer.type_of(arguments.back())));
}

}  // namespace

bool holds_codata(const core::TypePtr& type) {
  if (type->former == Former::Host || type->former == Former::Parameter) return false;
  if (type->former == Former::Arrow) return holds_codata(type->args[1]);
  return type->former == Former::Codata || std::ranges::any_of(type->args, holds_codata);
}

bool mentions_codata(const core::TypePtr& type) {
  return type->former == Former::Codata || std::ranges::any_of(type->args, mentions_codata);
}

core::TypePtr TypeFinder::skeleton(const TermPtr& type, const Span& place) {
  if (const auto known = skeletons_.find(type); known != skeletons_.end()) return known->second;
  const TermPtr reduced = translation_.typer.whnf(type);
  core::TypePtr made = core::unknown_type();
  if (const Binding* const product = as(Binding::Kind::Forall, reduced)) {
    const core::TypePtr domain = skeleton(product->variable->type, place);
    made = core::arrow(domain, skeleton(product->body, place));
  } else if (is_sort(reduced)) {
    made = core::make_type({Former::Host, as<Atom>(reduced)->text});
  } else if (const Variable* const variable = as_variable(head_of(reduced))) {
    core::Type parameter{Former::Parameter, variable->name};
    for (const TermPtr& each : arguments_of(reduced))
      parameter.args.push_back(skeleton(each, place));
    made = core::make_type(std::move(parameter));
  } else if (const Global* const head = as_global(head_of(reduced))) {
    made = applied(*head, arguments_of(reduced), place);
  }
  return skeletons_[type] = made;
}

core::TypePtr TypeFinder::applied(const Global& head, const std::vector<TermPtr>& arguments,
                                  const Span& place) {
  core::Type type{Former::Host, translation_.environment.name_of(head)};
  if (head.kind == Global::Kind::Constructor) return core::unknown_type();
  if (head.kind == Global::Kind::SectionVariable) type.former = Former::Parameter;
  // Later stages take `N`, say, for the standard type.
  if (typing::is_base_type(type.name) && !is_standard(&head, type.name))
    type.name = translation_.environment.name_of(head, 2);
  for (const char* const name : {"nat", "bool", "unit"}) {
    if (is_standard(&head, std::string("Datatypes.") + name)) type.name = name;
  }
  for (const auto& [name, former] : kFormers) {
    if (is_standard(&head, name) &&
        arguments.size() == translation_.environment.inductive(head).param_count) {
      type = {former};
    }
  }
  // The user's own inductive type becomes a layer where a declared type nests through it.
  const auto is_being_declared = [&](const core::Codata* held) {
    return !held->existing && held->module == &translation_.module && !found_.contains(held);
  };
  if (type.former == Former::Host && !functors_.contains(&head) &&
      can_be_layer(translation_, head, arguments) &&
      holds(*skeleton(arguments.back(), place), is_being_declared) &&
      find(head, place) == nullptr) {
    found_[read_codata(translation_, {&head}, {nullptr}, place).front()] = head.path;
  }
  if (const core::Codata* const codata = find(head, place)) {
    type = {codata->inductive ? Former::Functor : Former::Codata,
            codata->name,
            {},
            codata->inductive ? codata->name + "_spf" : "",
            codata};
  }
  Typer& typer = translation_.typer;
  for (const TermPtr& argument : arguments) {
    const bool is_type = is_sort(typer.whnf(typer.type_of(argument)));
    type.args.push_back(is_type ? skeleton(argument, place) : core::unknown_type());
  }
  // A coinductive type is a functor only where it holds codata.
  if (functors_.contains(&head) && !type.args.empty() &&
      (type.codata == nullptr || mentions_codata(type.args.back()))) {
    type = {Former::Functor, type.name, type.args, functors_.at(&head)};
  }
  return core::make_type(std::move(type));
}

TermPtr TypeFinder::exposed(const TermPtr& type, const Span& place) {
  const core::TypePtr seen = skeleton(type, place);
  if (!mentions_codata(seen) && !seen->is_nat()) return type;
  const TermPtr reduced = translation_.typer.whnf(type);
  if (const Binding* const product = as(Binding::Kind::Forall, reduced)) {
    product->variable->type = exposed(product->variable->type, place);
    return make(Binding{product->kind, product->variable, exposed(product->body, place)});
  }
  std::vector<TermPtr> arguments = arguments_of(reduced);
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (mentions_codata(seen->args[i])) arguments[i] = exposed(arguments[i], place);
  }
  return apply_to(head_of(reduced), arguments);
}

bool TypeFinder::is_unfit(const Global& type, const Span& place) {
  std::map<std::string, Diagnostic>& unfit = translation_.excluded.types;
  const auto* const sort = as<Atom>(translation_.typer.whnf(
      translation_.typer.open(translation_.environment.type_of(type)).conclusion));
  if (sort != nullptr && sort->text.ends_with("Prop")) {
    unfit.try_emplace(
        type.path,
        Diagnostic{
            kPropositionType, place,
            fmt::format("`{}` is in `{}`, so its values are proofs and have no layers to count",
                        base_name(type), sort->text),
            "put the type in `Type`, or prove the proposition by coinduction"});
  } else if (type.path.starts_with("CHP.")) {
    unfit.try_emplace(
        type.path,
        Diagnostic{kTypeOfOtherSpec, place, "this type is declared by a spec that is not imported",
                   "list that spec under `imports`, not its module under `requires`"});
  }
  return unfit.contains(type.path);
}

const core::Codata* TypeFinder::find(const Global& type, const Span& place) {
  if (const Role* const known = translation_.catalogue.find(&type, Role::Kind::Type)) {
    return known->type->codata;
  }
  return add(type, place);
}

const core::Codata* TypeFinder::add(const Global& type, const Span& place) {
  if (type.kind != Global::Kind::Inductive) return nullptr;
  const Inductive& inductive = translation_.environment.inductive(type);
  const spec::Type* const entry = entry_of(&type);
  // An existing variant is part of the record that holds it.
  const bool is_layer = entry != nullptr && entry->inductive && !is_wrapped(type);
  if ((!inductive.coinductive && !is_layer) || is_unfit(type, place)) return nullptr;

  std::vector<const spec::Type*> entries;
  entries.reserve(inductive.block.size());
  for (const Global* const member : inductive.block) entries.push_back(entry_of(member));
  const std::vector<const core::Codata*> group =
      read_codata(translation_, inductive.block, entries, place);
  for (std::size_t i = 0; i < group.size(); ++i) found_[group[i]] = inductive.block[i]->path;
  return find(type, place);
}

bool TypeFinder::is_wrapped(const Global& variant) {
  return std::ranges::any_of(entries_, [&](const auto& each) {
    return each.second->existing && wrapped_variant(translation_, *each.first) == &variant;
  });
}

const spec::Type* TypeFinder::entry_of(const Global* type) const {
  const auto found = std::ranges::find(entries_, type, [](const auto& each) { return each.first; });
  return found == entries_.end() ? nullptr : found->second;
}

bool TypeFinder::is_described(const core::Codata& type) const {
  return std::ranges::any_of(
      entries_, [&](const auto& each) { return each.first->path == found_.at(&type); });
}

void TypeFinder::find_described() {
  for (const auto& [type, entry] : entries_) {
    const Role* const known = translation_.catalogue.find(type, Role::Kind::Type);
    if ((known != nullptr && found_.contains(known->type->codata)) ||
        add(*type, entry->name.span) != nullptr || is_wrapped(*type)) {
      continue;
    }
    const auto unfit = translation_.excluded.types.find(type->path);
    if (unfit != translation_.excluded.types.end()) throw Rejected{unfit->second};
    throw Rejected{{kNotCoinductive, entry->name.span,
                    fmt::format("`{}` is not a `CoInductive` type", entry->name.value),
                    "name the type itself, not an alias; any other type needs no entry"}};
  }
}

void TypeFinder::add_functor(const spec::Functor& functor) {
  Environment& environment = translation_.environment;
  functors_[&environment.named(functor.name)] = functor.instance.value;
  if (functor.map) maps_[&environment.named(*functor.map)] = functor.instance.value;
}

std::string TypeFinder::mapped_by(const Global& function) const {
  return maps_.contains(&function) ? maps_.at(&function) : "";
}

Diagnostic as_obstacle(const Diagnostic& error, const core::Codata& type) {
  return {
      error.kind, error.span,
      fmt::format("the type `{}` cannot be set up: {}", type.name, error.text),
      "give the children as a function of their position, or declare the type in a spec's `types`"};
}

const Diagnostic* TypeFinder::obstacle(const TermPtr& type) {
  Typer& typer = translation_.typer;
  const Global* const head = as_global(head_of(typer.whnf(typer.open(type).conclusion)));
  const auto& unfit = translation_.excluded.types;
  return head != nullptr && unfit.contains(head->path) ? &unfit.at(head->path) : nullptr;
}

}  // namespace cocogen::asking
