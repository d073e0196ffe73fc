#include "seeds/inhabit.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "core/substitution.hpp"
#include "seeds/instances.hpp"

namespace cocogen::seeds {
namespace {

using core::Codata;
using core::Former;
using core::TermPtr;
using core::Terms;
using core::Type;
using core::TypePtr;

constexpr int kMaxReach = 5;
constexpr std::size_t kMaxNesting = 64;
constexpr std::size_t kMaxSteps = 300000;

TermPtr host_term(const std::string& name, const TypePtr& type, const Terms& arguments = {}) {
  return core::make_apply(core::make_global({.name = name}, type), arguments, type);
}

// Stands for a recursive occurrence of a type while one of its values is built. No name has a
// space.
TypePtr placeholder(const Codata& codata) {
  return core::make_type({Former::Parameter, "self " + codata.name});
}

TypeArguments arguments_of(const Codata& codata, const Type& type) {
  TypeArguments given;
  for (std::size_t i = 0; i < std::min(codata.params.size(), type.args.size()); ++i) {
    given.emplace(codata.params[i].name(), type.args[i]);
  }
  return given;
}

bool is_child(const Type& type, const Codata& codata) {
  return type.former == Former::Codata && std::ranges::count(codata.group, type.codata) > 0;
}

bool has_children(const Type& type, const Codata& codata) {
  return is_child(type, codata) || std::ranges::any_of(type.args, [&](const TypePtr& arg) {
           return has_children(*arg, codata);
         });
}

// The type of a field, with placeholders for the coinductive types of the group.
TypePtr field_type(const TypePtr& field, const Codata& codata, const TypeArguments& given) {
  if (is_child(*field, codata)) return placeholder(*field->codata);
  if (field->former == Former::Parameter) {
    const bool is_of_section =
        !given.contains(field->name) && codata.module->primed_names.contains(field->name);
    return is_of_section ? field : instance(field, given);
  }
  Type result = *field;
  for (TypePtr& arg : result.args) arg = field_type(arg, codata, given);
  return core::make_type(std::move(result));
}

void add_params(const Type& type, std::vector<std::string>& names) {
  if (type.former == Former::Parameter) names.push_back(type.name);
  for (const TypePtr& arg : type.args) add_params(*arg, names);
}

// A named functor may be a coinductive type of the module or of an import.
TypePtr with_codata(const TypePtr& type, const core::Module& module) {
  if (type->former != Former::Functor || type->codata != nullptr) return type;
  std::vector<const core::Module*> modules{&module};
  for (std::size_t i = 0; i < modules.size(); ++i) {
    for (const Codata& codata : modules[i]->types) {
      if (codata.name == type->name) {
        return core::make_type({Former::Codata, type->name, type->args, "", &codata});
      }
    }
    for (const core::Module* const imported : modules[i]->imports) {
      if (std::ranges::count(modules, imported) == 0) modules.push_back(imported);
    }
  }
  return type;
}

// Whether the field is one of the indices of what the constructor builds.
bool is_index(const core::Binding& field, const core::Constructor& constructor) {
  return constructor.builds && constructor.builds->mentions(field.variable.id);
}

// Whether the constructor builds a value at any indices, and Rocq can infer its implicit fields.
bool is_general(const core::Constructor& constructor, const Codata& codata) {
  std::set<core::Id> indices;
  for (std::size_t i = 0; constructor.builds && i < codata.indices.size(); ++i) {
    const Terms& parts = constructor.builds->parts;
    if (i + 1 >= parts.size()) return false;
    const TermPtr& index = parts[parts.size() - 1 - i];
    indices.insert((index->is(core::Kind::Parameter) ? index->parts.front() : index)->variable.id);
  }
  for (const core::Binding& field : constructor.fields) {
    if (indices.erase(field.variable.id) == 0 && field.implicit) return false;
  }
  return indices.empty() &&
         std::cmp_equal(codata.indices.size(),
                        std::ranges::count_if(constructor.fields, [&](const core::Binding& field) {
                          return is_index(field, constructor);
                        }));
}

// `fields` has the explicit ones.
TermPtr constructed(const Codata& codata, const core::Constructor& constructor, const Terms& fields,
                    const TypePtr& type) {
  if (!constructor.applied) {
    const auto position = static_cast<std::size_t>(&constructor - codata.constructors.data());
    const TermPtr head = core::make_global({.kind = core::Global::Kind::Constructor,
                                            .name = constructor.name,
                                            .codata = &codata,
                                            .position = position},
                                           type);
    return core::make_apply(head, fields, type);
  }
  core::Substitution values;
  for (const core::Binding& param : codata.params) values[param.variable.id] = core::make_hole();
  auto next = fields.begin();
  for (const core::Binding& field : constructor.fields) {
    values[field.variable.id] = field.implicit ? core::make_hole() : *next++;
  }
  return core::substitute(constructor.applied, values);
}

}  // namespace

bool Inhabiter::exhausted() const {
  return steps_ > kMaxSteps;
}

TermPtr Inhabiter::find(const TypePtr& goal, Ingredients ingredients) {
  at_hand_ = std::move(ingredients);
  for (int reach = 0; reach <= kMaxReach; ++reach) {
    if (TermPtr found = any(goal, reach)) return found;
  }
  return nullptr;
}

bool Inhabiter::same(const Type& one, const Type& other) {
  if (++steps_ > kMaxSteps || one.name != other.name || one.args.size() != other.args.size()) {
    return false;
  }
  if (one.name.empty() && one.former != other.former) return false;
  if (one.former == Former::Unknown) return false;
  const bool may_guess = guesses_ && (one.codata == nullptr || one.codata->indices.empty());
  for (std::size_t i = 0; i < one.args.size(); ++i) {
    const bool are_values = !one.name.empty() && one.args[i]->former == Former::Unknown &&
                            other.args[i]->former == Former::Unknown;
    if (are_values ? !may_guess : !same(*one.args[i], *other.args[i])) return false;
  }
  return true;
}

TermPtr Inhabiter::any(const TypePtr& goal, int reach) {
  if (++steps_ > kMaxSteps || depth_ > kMaxNesting) return nullptr;
  ++depth_;
  TermPtr found = goal->former == Former::Host && !guesses_ ? host_value(goal) : nullptr;
  // The ingredients grow and shrink below, so they are walked by index.
  const Terms& terms = at_hand_.terms;
  for (std::size_t i = 0; !found && i < terms.size(); ++i) {
    if (same(*terms[i]->type, *goal)) found = terms[i];
  }
  if (!found && goal->former != Former::Host) found = build(goal, reach);
  for (std::size_t i = 0; !found && reach > 0 && i < terms.size(); ++i) {
    const TermPtr from = terms[i];
    found = derive([&] { return TermPtr(from); }, *from->type, goal, reach);
  }
  if (!found && guesses_) found = host_value(goal);
  --depth_;
  return found;
}

TermPtr Inhabiter::host_value(const TypePtr& goal) const {
  static const std::map<std::string, const char*> kValues{
      {"nat", "Datatypes.O"},     {"bool", "Datatypes.false"},
      {"unit", "Datatypes.tt"},   {"comparison", "Datatypes.Eq"},
      {"Z", "BinNums.Z0"},        {"N", "BinNums.N0"},
      {"positive", "BinNums.xH"}, {"string", "String.EmptyString"},
      {"ascii", "Ascii.zero"},    {"Prop", "Logic.True"}};
  const bool is_named_functor = goal->former == Former::Functor && goal->codata == nullptr;
  if (goal->former != Former::Host && !is_named_functor) return nullptr;
  const auto known = kValues.find(goal->name);
  if (known != kValues.end() && std::ranges::count(module_.redefined_types, goal->name) == 0) {
    return host_term(known->second, goal);
  }
  // A field that is a type would have to agree with the fields after it.
  if (!guesses_ || goal->is_sort()) return nullptr;
  const core::Global search{.kind = core::Global::Kind::Combinator,
                            .combinator = core::Combinator::Search};
  return ascribed(core::make_global(search, goal), type_as_term(*goal));
}

TermPtr Inhabiter::build(const TypePtr& goal, int reach) {
  switch (goal->former) {
    case Former::List:
      return host_term("Datatypes.nil", goal);
    case Former::Option:
      return host_term("Datatypes.None", goal);
    case Former::Pair: {
      const TermPtr first = any(goal->args[0], reach);
      const TermPtr second = first ? any(goal->args[1], reach) : nullptr;
      return second ? host_term("Datatypes.pair", goal, {first, second}) : nullptr;
    }
    case Former::Sum: {
      const TermPtr left = any(goal->args[0], reach);
      const TermPtr side = left ? left : any(goal->args[1], reach);
      return side ? host_term(left ? "Datatypes.inl" : "Datatypes.inr", goal, {side}) : nullptr;
    }
    case Former::Arrow:
      return function(goal, reach);
    default:
      const TypePtr known = with_codata(goal, module_);
      return known->codata != nullptr ? construct(known, reach) : nullptr;
  }
}

TermPtr Inhabiter::function(const TypePtr& goal, int reach) {
  const TermPtr given = core::make_variable(core::new_variable("given"), goal->args[0]);
  at_hand_.terms.push_back(given);
  const TermPtr body = any(goal->args[1], reach);
  at_hand_.terms.pop_back();
  return body ? core::make_fun({given}, body) : nullptr;
}

TermPtr Inhabiter::derive(const Maker& from, const Type& type, const TypePtr& goal, int reach) {
  if (same(type, *goal)) return from();
  if (reach == 0 || exhausted()) return nullptr;
  const auto apply = [&](const Maker& function, const Maker& argument, const TypePtr& result) {
    const auto applied = [&]() -> TermPtr {
      const TermPtr head = function();
      const TermPtr value = head ? argument() : nullptr;
      return value ? core::make_apply(head, {value}, result) : nullptr;
    };
    return derive(applied, *result, goal, reach - 1);
  };
  if (type.former == Former::Pair) {
    const TermPtr first =
        apply([&] { return host_term("Datatypes.fst", core::unknown_type()); }, from, type.args[0]);
    if (first) return TermPtr(first);
    return apply([&] { return host_term("Datatypes.snd", core::unknown_type()); }, from,
                 type.args[1]);
  }
  if (type.former == Former::Arrow) {
    // The argument is sought only once the result is known to lead to the goal.
    return apply(
        from, [&] { return any(type.args[0], reach - 1); }, type.args[1]);
  }
  if (type.codata == nullptr || type.codata->constructors.size() != 1) return nullptr;
  const Codata& codata = *type.codata;
  for (const core::Binding& field : codata.constructors[0].fields) {
    if (!field.projection || field.type->codata == &codata) continue;
    const auto projection = [&] {
      return past_params(field.projection, codata.params.size() + codata.indices.size(),
                         core::unknown_type());
    };
    const TypePtr part = instance(field.type, arguments_of(codata, type));
    if (TermPtr found = apply(projection, from, part)) return found;
  }
  return nullptr;
}

TermPtr Inhabiter::construct(const TypePtr& goal, int reach) {
  const Codata& codata = *goal->codata;
  if (codata.inductive) {
    // A layer goes into itself only for what a function field binds, so not far.
    if (std::ranges::count(open_layers_, &codata) > reach) return nullptr;
    open_layers_.push_back(&codata);
    TermPtr found = layer(codata, goal, Built::Value, reach);
    open_layers_.pop_back();
    return found;
  }
  // A placeholder of an outer value of the same type is not one of this value.
  const Terms outer = at_hand_.terms;
  std::erase_if(at_hand_.terms, [&](const TermPtr& term) {
    return term->type->former == Former::Parameter &&
           std::ranges::any_of(codata.group, [&](const Codata* member) {
             return term->type->name == placeholder(*member)->name;
           });
  });
  const auto outer_layers = std::exchange(open_layers_, {});
  TermPtr found = layer(codata, goal, Built::Value, reach);
  if (!found) found = loop(goal, reach);
  open_layers_ = outer_layers;
  at_hand_.terms = outer;
  return found;
}

// A constructor applied to its fields.
TermPtr Inhabiter::layer(const Codata& codata, const TypePtr& goal, Built built, int reach) {
  std::vector<KnownLayer> starts;
  for (const core::Constructor& constructor : codata.constructors) {
    if (is_general(constructor, codata)) {
      starts.push_back({&constructor, goal, Terms(constructor.fields.size())});
    }
  }
  std::ranges::stable_sort(starts, {}, [](const KnownLayer& start) { return start.fields.size(); });
  for (const KnownLayer& known : at_hand_.layers) {
    if (known.type->codata == &codata && codata.indices.empty()) starts.push_back(known);
  }
  for (const KnownLayer& start : starts) {
    if (TermPtr found = fill(codata, start, goal, built, reach)) return found;
  }
  return nullptr;
}

TermPtr Inhabiter::fill(const Codata& codata, const KnownLayer& start, const TypePtr& goal,
                        Built built, int reach) {
  const TypeArguments wanted = arguments_of(codata, *goal);
  const TypeArguments had = arguments_of(codata, *start.type);
  const auto suits = [&](const Type& type) {
    std::vector<std::string> params;
    add_params(type, params);
    return !has_children(type, codata) && std::ranges::all_of(params, [&](const std::string& name) {
      return !wanted.contains(name) ||
             (had.contains(name) && same(*had.at(name), *wanted.at(name)));
    });
  };
  Terms fields;
  for (const core::Binding& field : start.constructor->fields) {
    if (field.implicit) continue;
    const TermPtr known =
        is_index(field, *start.constructor) ? core::make_hole() : start.fields[fields.size()];
    fields.push_back(
        known && suits(*field.type) ? known : any(field_type(field.type, codata, wanted), reach));
    if (!fields.back()) return nullptr;
  }
  return built == Built::View ? host_term(start.constructor->name + "_view", goal, fields)
                              : constructed(codata, *start.constructor, fields, goal);
}

// A value that repeats one layer of each type of the group.
TermPtr Inhabiter::loop(const TypePtr& goal, int reach) {
  const Codata& codata = *goal->codata;
  std::vector<const Codata*> members = codata.group;
  std::erase_if(members, [](const Codata* member) { return member->inductive; });
  const auto at_any_index = [](const TermPtr& head, const Codata& type, const TypePtr& result) {
    return core::make_apply(head, Terms(type.indices.size(), core::make_hole()), result);
  };
  Terms names;
  for (const Codata* const member : members) {
    const TypePtr child = placeholder(*member);
    names.push_back(core::make_variable(core::new_variable("again"), child));
    at_hand_.terms.push_back(codata.existing ? at_any_index(names.back(), *member, child)
                                             : host_term("Datatypes.tt", child));
  }
  core::Term native{.kind = core::Kind::Cofix, .type = goal};
  Terms steps;
  for (const Codata* const member : members) {
    const TermPtr step = layer(*member, goal, codata.existing ? Built::Value : Built::View, reach);
    if (!step) return nullptr;
    const Type open{
        Former::Codata, member->name, {member->params.size(), core::unknown_type()}, "", member};
    if (member == &codata) native.chosen = steps.size();
    core::Function& function = native.functions.emplace_back(
        core::Function{names[steps.size()], {}, type_as_term(open), step});
    const TermPtr unit = host_term("Datatypes.unit", core::unknown_type());
    steps.push_back(core::make_fun({core::make_hole(), unit}, step));
    for (std::size_t i = 0; i < member->indices.size(); ++i) {
      const TermPtr index = core::make_variable(core::new_variable("any'index" + std::to_string(i)),
                                                core::unknown_type());
      function.parameters.push_back({index});
      function.result = core::make_apply(function.result, {index}, core::unknown_type());
      steps.back() = core::make_fun({core::make_hole()}, steps.back());
    }
  }
  if (codata.existing) return at_any_index(core::make(std::move(native)), codata, goal);
  steps.push_back(host_term("Datatypes.tt", core::unknown_type()));
  return host_term(codata.name + "_corec", goal, steps);
}

}  // namespace cocogen::seeds
