#include "typing/inhabit.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "syntax/identifier.hpp"
#include "typing/scope.hpp"

namespace cocogen::typing {
namespace {

constexpr int kMaxReach = 5;
constexpr std::size_t kMaxNesting = 64;
constexpr std::size_t kMaxSteps = 300000;

// The depth is bounded, since a first constructor that is recursive would be applied for ever.
constexpr const char* kSearchTactic =
    "ltac:(let rec fill n := solve [intros; (assumption + lazymatch n with Datatypes.S ?m => "
    "unshelve econstructor; fill m end)] in "
    "first [fill 1%nat | fill 2%nat | fill 3%nat | fill 5%nat])";

TypePtr make_type(Former former, std::string name = {}, std::vector<TypePtr> args = {}) {
  return std::make_shared<const Type>(Type{former, std::move(name), std::move(args)});
}

// Stands for a recursive occurrence of a type while one of its values is built. No name has a
// space.
TypePtr placeholder(const std::string& name) {
  return make_type(Former::Parameter, "self " + name);
}

// The type of a field of `instance`. With `marks`, the types of its group become placeholders.
TypePtr field_type(const TypePtr& field, const Codata& codata, const Type& instance, bool marks) {
  if (field->former == Former::Parameter) {
    for (std::size_t i = 0; i < std::min(codata.params.size(), instance.args.size()); ++i) {
      if (codata.params[i].name == field->name && field->args.empty()) return instance.args[i];
    }
    return make_type(Former::Unknown);
  }
  const auto is_field = [&](const Codata* member) { return member->name == field->name; };
  const auto member = std::find_if(codata.group.begin(), codata.group.end(), is_field);
  if (marks && member != codata.group.end() &&
      (*member == &codata || !(*member)->source->inductive)) {
    return placeholder(field->name);
  }
  std::vector<TypePtr> args;
  args.reserve(field->args.size());
  for (const TypePtr& arg : field->args) args.push_back(field_type(arg, codata, instance, marks));
  return make_type(field->former, field->name, std::move(args));
}

Code type_text(const Type& type, int depth = 0) {
  static const std::map<Former, const char*> kStandard{{Former::Pair, "Datatypes.prod"},
                                                       {Former::Sum, "Datatypes.sum"},
                                                       {Former::List, "Datatypes.list"},
                                                       {Former::Option, "Datatypes.option"}};
  const auto standard = kStandard.find(type.former);
  const std::string name = standard != kStandard.end() ? standard->second : type.name;
  if (name.empty() || name.find(' ') != std::string::npos || depth > kMaxReach) return "_";
  std::vector<Code> args;
  args.reserve(type.args.size());
  for (const TypePtr& arg : type.args) args.push_back(type_text(*arg, depth + 1));
  return call(name, args);
}

Ingredient ready(const Code& text, TypePtr type) {
  return {[text] { return text; }, std::move(type)};
}

}  // namespace

Inhabiter::Inhabiter(const Scope& scope, bool guesses, syntax::Names taken)
    : scope_(scope), guesses_(guesses), taken_(std::move(taken)) {}

bool Inhabiter::exhausted() const {
  return steps_ > kMaxSteps;
}

std::optional<Code> Inhabiter::find(const TypePtr& goal, std::vector<Ingredient> ingredients) {
  ingredients_ = std::move(ingredients);
  for (int reach = 0; reach <= kMaxReach; ++reach) {
    if (Found found = any(goal, reach)) return found;
  }
  return std::nullopt;
}

const Codata* Inhabiter::codata_of(const Type& type) const {
  const bool is_ours = type.former == Former::Codata || type.former == Former::Functor;
  return is_ours ? scope_.type(type.name) : nullptr;
}

bool Inhabiter::same(const Type& one, const Type& other) {
  if (++steps_ > kMaxSteps || one.name != other.name || one.args.size() != other.args.size())
    return false;
  if (one.name.empty() && one.former != other.former) return false;
  if (one.former == Former::Unknown) return false;
  const Codata* const codata = codata_of(one);
  const bool may_guess = guesses_ && (codata == nullptr || codata->indices.empty());
  for (std::size_t i = 0; i < one.args.size(); ++i) {
    const bool are_values = !one.name.empty() && one.args[i]->former == Former::Unknown &&
                            other.args[i]->former == Former::Unknown;
    if (are_values ? !may_guess : !same(*one.args[i], *other.args[i])) return false;
  }
  return true;
}

Inhabiter::Found Inhabiter::any(const TypePtr& goal, int reach) {
  if (exhausted() || depth_ > kMaxNesting) return std::nullopt;
  ++depth_;
  Found found = goal->former == Former::Host && !guesses_ ? host_value(*goal) : std::nullopt;
  // `ingredients_` grows and shrinks below, so it is walked by index.
  for (std::size_t i = 0; !found && i < ingredients_.size(); ++i) {
    if (same(*ingredients_[i].type, *goal)) found = ingredients_[i].text();
  }
  if (!found && goal->former != Former::Host) found = build(goal, reach);
  for (std::size_t i = 0; !found && reach > 0 && i < ingredients_.size(); ++i) {
    found = derive(Ingredient(ingredients_[i]), goal, reach);
  }
  if (!found && guesses_) found = host_value(*goal);
  --depth_;
  return found;
}

Inhabiter::Found Inhabiter::host_value(const Type& goal) const {
  static const std::map<std::string, const char*> kValues{
      {"nat", "Datatypes.O"},     {"bool", "Datatypes.false"},
      {"unit", "Datatypes.tt"},   {"comparison", "Datatypes.Eq"},
      {"Z", "BinNums.Z0"},        {"N", "BinNums.N0"},
      {"positive", "BinNums.xH"}, {"string", "String.EmptyString"},
      {"ascii", "Ascii.zero"},    {"Prop", "Logic.True"}};
  if (goal.former != Former::Host &&
      (goal.former != Former::Functor || codata_of(goal) != nullptr)) {
    return std::nullopt;
  }
  const auto known = kValues.find(goal.name);
  if (known != kValues.end() && !scope_.redefines(goal.name)) return Code(known->second);
  // A field that is a type would have to agree with the fields after it.
  if (!guesses_ || goal.name == "Type" || goal.name == "Set") return std::nullopt;
  return parens({kSearchTactic, " : ", type_text(goal)});
}

Inhabiter::Found Inhabiter::build(const TypePtr& goal, int reach) {
  switch (goal->former) {
    case Former::List:
      return Code("Datatypes.nil");
    case Former::Option:
      return Code("Datatypes.None");
    case Former::Pair: {
      const Found first = any(goal->args[0], reach);
      const Found second = first ? any(goal->args[1], reach) : std::nullopt;
      return first && second ? Found(call("Datatypes.pair", {*first, *second})) : std::nullopt;
    }
    case Former::Sum:
      if (const Found left = any(goal->args[0], reach)) return call("Datatypes.inl", {*left});
      if (const Found right = any(goal->args[1], reach)) return call("Datatypes.inr", {*right});
      return std::nullopt;
    case Former::Arrow:
      return function(goal, reach);
    default: {
      const Codata* const codata = codata_of(*goal);
      return codata != nullptr ? construct(*codata, *goal, reach) : std::nullopt;
    }
  }
}

Inhabiter::Found Inhabiter::function(const TypePtr& goal, int reach) {
  const std::string variable = syntax::fresh_name("given", taken_);
  ingredients_.push_back(ready(variable, goal->args[0]));
  const Found body = any(goal->args[1], reach);
  ingredients_.pop_back();
  taken_.erase(variable);
  return body ? Found(parens({"fun ", variable, " => ", *body})) : std::nullopt;
}

Inhabiter::Found Inhabiter::derive(const Ingredient& from, const TypePtr& goal, int reach) {
  const Type& type = *from.type;
  if (same(type, *goal)) return from.text();
  if (reach == 0 || exhausted()) return std::nullopt;
  const auto project = [&](const std::string& projection, const TypePtr& part) {
    return derive({[&] { return call(projection, {from.text()}); }, part}, goal, reach - 1);
  };
  if (type.former == Former::Pair) {
    const Found first = project("Datatypes.fst", type.args[0]);
    return first ? first : project("Datatypes.snd", type.args[1]);
  }
  if (type.former == Former::Arrow) {
    // The argument is sought only once the result is known to lead to the goal.
    bool missing = false;
    const auto applied = [&] {
      const Code function = from.text();
      const Found argument = any(type.args[0], reach - 1);
      missing = missing || !argument;
      return call(function, {argument.value_or(Code())});
    };
    const Found found = derive({applied, type.args[1]}, goal, reach - 1);
    return missing ? std::nullopt : found;
  }
  const Codata* const codata = codata_of(type);
  if (codata == nullptr || codata->constructors.size() != 1) return std::nullopt;
  for (const Binding& field : codata->constructors[0].fields) {
    const bool is_hidden = scope_.value(field.name).codata != codata;
    if (is_hidden || field.type->name == codata->name) continue;
    if (Found found = project(field.name, field_type(field.type, *codata, type, false)))
      return found;
  }
  return std::nullopt;
}

Inhabiter::Found Inhabiter::construct(const Codata& codata, const Type& goal, int reach) {
  if (!codata.indices.empty()) return std::nullopt;
  // A placeholder of an outer value of the same type is not one of this value.
  std::vector<std::pair<std::size_t, TypePtr>> outer;
  for (std::size_t i = 0; i < ingredients_.size() && !codata.source->inductive; ++i) {
    for (const Codata* const member : codata.group) {
      if (ingredients_[i].type->name != placeholder(member->name)->name) continue;
      outer.emplace_back(i, std::exchange(ingredients_[i].type, make_type(Former::Unknown)));
    }
  }
  Found found = layer(codata, goal, "", reach);
  if (!found && !codata.source->inductive) found = loop(codata, goal, reach);
  for (const auto& [position, type] : outer) ingredients_[position].type = type;
  return found;
}

// A constructor, with `suffix` after its name, applied to its fields.
Inhabiter::Found Inhabiter::layer(const Codata& codata, const Type& goal, const std::string& suffix,
                                  int reach) {
  std::vector<const Constructor*> by_size;
  by_size.reserve(codata.constructors.size());
  for (const Constructor& constructor : codata.constructors) by_size.push_back(&constructor);
  std::stable_sort(by_size.begin(), by_size.end(),
                   [](const Constructor* one, const Constructor* other) {
                     return one->fields.size() < other->fields.size();
                   });
  for (const Constructor* const constructor : by_size) {
    std::vector<Code> fields;
    for (const Binding& field : constructor->fields) {
      const Found value =
          field.implicit ? std::nullopt : any(field_type(field.type, codata, goal, true), reach);
      if (!value) break;
      fields.push_back(*value);
    }
    if (fields.size() == constructor->fields.size())
      return call(constructor->name + suffix, fields);
  }
  return std::nullopt;
}

// A value that repeats one layer of each type of the group.
Inhabiter::Found Inhabiter::loop(const Codata& codata, const Type& goal, int reach) {
  const bool native = codata.source->existing;
  std::vector<const Codata*> members = codata.group;
  std::erase_if(members, [](const Codata* member) { return member->source->inductive; });
  const auto self = [](const Codata* member) {
    return "again_" + std::string(syntax::unqualified(member->name));
  };
  for (const Codata* const member : members) {
    ingredients_.push_back(
        ready(native ? self(member) : "Datatypes.tt", placeholder(member->name)));
  }
  std::vector<Code> steps;
  for (const Codata* const member : members) {
    const Found step = layer(*member, goal, native ? "" : "_view", reach);
    if (!step) break;
    const Code type = call(member->name, std::vector<Code>(member->params.size(), "_"));
    steps.push_back(native ? Code{self(member), " : ", type, " := ", *step}
                           : parens({"fun _ : Datatypes.unit => ", *step}));
  }
  ingredients_.resize(ingredients_.size() - members.size());
  if (steps.size() != members.size()) return std::nullopt;
  if (native) {
    return parens(
        {"cofix ", join(steps, " with "), members.size() > 1 ? " for " + self(&codata) : ""});
  }
  steps.emplace_back("Datatypes.tt");
  return call(codata.name + "_corec", steps);
}

}  // namespace cocogen::typing
