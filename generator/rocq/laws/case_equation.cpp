#include "rocq/laws/case_equation.hpp"

#include <algorithm>
#include <set>

#include "core/substitution.hpp"
#include "gallina/library.hpp"
#include "rocq/laws/entries.hpp"
#include "rocq/written.hpp"

namespace cocogen::rocq::laws {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)

// The last argument of the user's inductive type, if that is a variable. It may be an index, such
// as the answer type of an event, which the constructor then fixes.
core::Id last_variable(const core::Definition& definition, const Choice& choice) {
  if (!choice.pattern) return 0;
  const core::Term& type = *core::bare(definition.args[choice.arg].term);
  if (!type.is(core::Kind::Apply)) return 0;
  const core::TermPtr& last = type.parts.back();
  return core::bare(last->is(core::Kind::Parameter) ? last->parts.front() : last)->variable.id;
}

// `f_eq` at the constructors of a case, as a function of their fields.
class Instance {
 public:
  // The `fixed` args are left for Rocq to find.
  Instance(const core::Definition& definition, const ArgumentCase& taken, std::set<core::Id> fixed)
      : definition_(definition), choices_(taken.choices), fixed_(std::move(fixed)) {
    for (const core::Binding& each : definition.params) used_.insert(each.name());
    for (std::size_t arg = 0; arg < definition.args.size(); ++arg) {
      if (choice_at(arg) == nullptr) used_.insert(definition.args[arg].name());
    }
    for (const Choice& choice : choices_) used_.insert(choice.name);
  }

  Term of(const Term& equation) {
    Terms arguments;
    const std::size_t last = std::ranges::max(choices_, {}, &Choice::arg).arg;
    for (std::size_t arg = 0; arg <= last; ++arg) arguments.push_back(argument(arg));
    return fun(bound_, equation(arguments));
  }

 private:
  [[nodiscard]] const Choice* choice_at(std::size_t arg) const {
    const auto found = std::ranges::find(choices_, arg, &Choice::arg);
    return found == choices_.end() ? nullptr : &*found;
  }

  std::string fresh(std::string stem) {
    if (stem.empty() || stem == "_") stem = "x";
    while (!used_.insert(stem).second) stem += "'";
    return stem;
  }

  Term bind(const std::string& variable, const Term& type = {}) {
    bound_.push_back(binder(name(variable), type));
    return name(variable);
  }

  // An index follows from the constructor.
  [[nodiscard]] bool is_index(const core::Binding& arg) const {
    if (fixed_.contains(arg.variable.id)) return true;
    return std::ranges::any_of(choices_, [&](const Choice& choice) {
      const bool has_indices =
          choice.type != nullptr ? !choice.type->indices.empty() : choice.pattern != nullptr;
      return has_indices && !arg.type->is_sort() &&
             definition_.args[choice.arg].term->mentions(arg.variable.id);
    });
  }

  Term argument(std::size_t arg) {
    const Choice* const choice = choice_at(arg);
    const core::Binding& binding = definition_.args[arg];
    if (choice == nullptr) return is_index(binding) ? hole() : bind(binding.name());
    if (choice->built != nullptr) return codata(*choice, binding);
    const Terms fields = each_of(choice->fields, [&](auto& each) { return bind(fresh(each)); });
    if (!choice->pattern) return datatypes(choice->name)(fields);
    const core::Application applied = core::as_application(choice->pattern);
    Terms arguments;
    auto field = fields.begin();
    for (std::size_t i = 1; i < choice->pattern->parts.size(); ++i) {
      arguments.push_back(choice->pattern->parts[i]->is(core::Kind::Parameter) ? hole() : *field++);
    }
    return written(applied.head)(arguments);
  }

  Term codata(const Choice& choice, const core::Binding& arg) {
    core::Substitution values;
    const core::Terms given = core::bare(arg.term)->parts;
    for (std::size_t i = 0; i < choice.type->params.size(); ++i) {
      const bool is_given = given.size() > choice.type->params.size();
      values[choice.type->params[i].variable.id] = is_given ? given[i + 1] : core::make_hole();
    }
    const std::vector<core::Binding>& fields = choice.built->fields;
    Terms explicit_fields;
    for (const core::Binding& field : fields) {
      const std::string own = field.implicit ? "" : choice.fields[explicit_fields.size()];
      const std::string variable = fresh(own.empty() ? field.name() : own);
      // Only its type links a field with an implicit one.
      const bool needs_type = std::ranges::any_of(fields, [&](const core::Binding& other) {
        return other.implicit && field.term->mentions(other.variable.id);
      });
      const Term used =
          bind(variable, needs_type ? written(core::substitute(field.term, values)) : Term());
      if (!field.implicit) explicit_fields.push_back(used);
      values[field.variable.id] = core::make_variable(core::new_variable(variable), field.type);
    }
    return choice.built->applied ? written(core::substitute(choice.built->applied, values))
                                 : name(choice.name)(explicit_fields);
  }

  const core::Definition& definition_;
  const std::vector<Choice>& choices_;
  std::set<core::Id> fixed_;
  std::set<std::string> used_;
  Binders bound_;
};

bool is_fixed(const core::Binding& param, const core::Definition& definition,
              const ArgumentCase& taken) {
  const auto fixes = [&](const Choice& choice) {
    return choice.has_indices && last_variable(definition, choice) == param.variable.id;
  };
  const auto needs = [&](const core::Binding& other) {
    return other.term->mentions(param.variable.id);
  };
  return std::ranges::any_of(taken.choices, fixes) &&
         std::ranges::none_of(definition.params, needs);
}

}  // namespace

CaseEquation case_equation(const core::Definition& definition, const ArgumentCase& taken) {
  Terms kept;
  Terms given;
  Binders unbound;
  for (const core::Binding& param : definition.params) {
    const bool is_kept = !is_fixed(param, definition, taken);
    is_kept ? kept.push_back(name(param.name())) : unbound.push_back(binder(name(param.name())));
    given.push_back(is_kept ? name(param.name()) : hole());
  }
  Terms views;
  std::set<core::Id> sorts;
  for (const Choice& choice : taken.choices) {
    for (const core::Binding& arg : definition.args) {
      if (arg.type->is_sort() && arg.variable.id == last_variable(definition, choice)) {
        sorts.insert(arg.variable.id);
      }
    }
    if (choice.type == nullptr || choice.type->existing) continue;
    views.push_back(lemma(choice.type->name + "_view_" + choice.name));
  }
  const Term equation = lemma(definition.name + "_eq");
  const auto attempt = [&](std::set<core::Id> fixed) {
    return untyped(Instance(definition, taken, std::move(fixed)).of(equation(given)));
  };
  const Term whole =
      fun(unbound,
          equation(each_of(definition.params, [](const auto& each) { return name(each.name()); })));
  // A spec does not say whether the user's type has a sort as a param or as an index.
  return {kept, sorts.empty() ? run(kDerive["value"], whole, attempt({}), all_of(views))
                              : run(kDerive["either_value"], whole, attempt({}), attempt(sorts),
                                    all_of(views))};
}

}  // namespace cocogen::rocq::laws
