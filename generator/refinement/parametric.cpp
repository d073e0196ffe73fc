#include "refinement/parametric.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "combinators/builtin.hpp"
#include "combinators/lets.hpp"
#include "combinators/marks.hpp"
#include "refinement/copy.hpp"
#include "refinement/instance.hpp"
#include "text/reversed.hpp"

namespace cocogen::refinement {
namespace {

using core::Combinator;
using core::Former;
using core::Kind;
using core::TermPtr;
using core::TypePtr;
using productivity::Auxiliary;

// Adds the params that stand where no relation on them can be lifted.
void add_fixed_params(const core::Type& type, bool is_fixed, std::set<std::string>& fixed) {
  if (type.former == Former::Parameter && (is_fixed || !type.args.empty())) fixed.insert(type.name);
  const bool is_layer =
      type.former == Former::Functor && type.codata != nullptr && type.codata->inductive;
  const bool lifts = combinators::kind_of(type) != combinators::Shape::Kind::Data &&
                     (type.former != Former::Functor || is_layer);
  for (const TypePtr& arg : type.args) {
    const bool is_other = is_layer && &arg != &type.args.back();
    const bool holds_function = type.former != Former::Arrow && arg->former == Former::Arrow;
    const bool takes_function =
        type.former == Former::Arrow && &arg == type.args.data() && arg->former == Former::Arrow;
    add_fixed_params(*arg, is_fixed || !lifts || is_other || holds_function || takes_function,
                     fixed);
  }
}

TypePtr without(const TypePtr& type, const std::set<std::string>& fixed) {
  if (type->former == Former::Parameter && fixed.contains(type->name)) return core::unknown_type();
  core::Type copy = *type;
  for (TypePtr& arg : copy.args) arg = without(arg, fixed);
  return core::make_type(std::move(copy));
}

core::Standard signature_of(const core::Definition& definition, const std::string& name) {
  std::set<std::string> fixed;
  for (const core::Binding& arg : definition.args) add_fixed_params(*arg.type, false, fixed);
  add_fixed_params(*definition.result.type, definition.result.type->former == Former::Arrow, fixed);
  core::Standard signature{definition.name, {}, {}, nullptr, "", name};
  for (const core::Binding& param : definition.params) {
    const bool is_type = param.type->is_sort() && param.type->former != Former::Arrow;
    if (!is_type) fixed.insert(param.name());
    if (!fixed.contains(param.name())) signature.variables.push_back(param.name());
  }
  for (const core::Binding& arg : definition.args)
    signature.args.push_back(without(arg.type, fixed));
  signature.result = without(definition.result.type, fixed);
  return signature;
}

// Marks a body for its proof, as `rocq/parametric.cpp` expects it.
class Marker {
 public:
  explicit Marker(const core::Standard& signature) : signature_(signature) {}

  // Null if some part has no rule.
  TermPtr run(const TermPtr& body) {
    const TermPtr form = related(body);
    return has_rules_ ? form : nullptr;
  }

 private:
  TermPtr refuse(const TermPtr& term) {
    has_rules_ = false;
    return term;
  }

  [[nodiscard]] bool is_liftable(const core::Type& type) const {
    std::set<std::string> fixed;
    add_fixed_params(type, false, fixed);
    return std::ranges::none_of(signature_.variables,
                                [&](const std::string& name) { return fixed.contains(name); });
  }

  TermPtr related(const TermPtr& term) {
    if (!is_liftable(*term->type)) return refuse(term);
    if (term->type->former == Former::Arrow) {
      return core::map_parts(combinators::eta_expanded(term), [&](const TermPtr& part) {
        return term->is(Kind::Fun) && part == term->binder.annotation ? part : related(part);
      });
    }
    if (is_plain_data(term, signature_) || term->is(Kind::Variable)) return term;
    core::Term copy = *term;
    switch (term->kind) {
      case Kind::Annotated:
        copy.parts.front() = related(term->parts.front());
        return core::make(std::move(copy));
      case Kind::List:
        if (!is_generic(*term->type, signature_)) return refuse(term);
        return core::map_parts(term, [&](const TermPtr& item) { return related(item); });
      case Kind::Let:
        return bound(term->binder, term->parts[0], related(term->parts[1]));
      case Kind::Match:
        return cases(std::move(copy));
      case Kind::Global:
      case Kind::Apply:
        return application(term);
      default:
        return refuse(term);
    }
  }

  TermPtr bound(const core::Binder& binder, const TermPtr& value, const TermPtr& body) {
    const bool is_shared = is_generic(*value->type, signature_);
    if (!is_shared && value->type->former == Former::Arrow) return refuse(body);
    return combinators::bound_with(is_shared ? Combinator::Share : Combinator::Read,
                                   {binder.pattern}, related(value), body);
  }

  TermPtr cases(core::Term match) {
    const auto is_annotated = [](const core::Column& column) { return column.view || column.in; };
    if (match.returns || std::ranges::any_of(match.columns, is_annotated) || match.rows.empty())
      return refuse(core::make(std::move(match)));
    std::int64_t number = 0;
    for (core::Row& row : match.rows) {
      row.body =
          combinators::marked(Combinator::Branch, {core::make_number(number++), related(row.body)});
    }
    std::vector<std::pair<TermPtr, TermPtr>> named;
    for (TermPtr& subject : match.parts) {
      if (subject->is(Kind::Variable) || is_plain_data(subject, signature_)) continue;
      const TermPtr variable = core::make_variable(
          core::new_variable("subject'v" + std::to_string(++variables_)), subject->type);
      named.emplace_back(variable,
                         std::exchange(subject, combinators::marked(Combinator::Held, {variable})));
    }
    TermPtr form = core::make(std::move(match));
    for (const auto& [variable, value] : Reversed(named)) form = bound({variable}, value, form);
    return form;
  }

  TermPtr application(const TermPtr& term) {
    const core::Application call = core::as_application(term);
    const core::Standard* const rule = rule_for(term, signature_);
    if (rule != nullptr) return by_rule(term, *rule);
    const auto is_data = [&](const TermPtr& part) {
      return !is_generic(*part->type, signature_) && part->type->former != Former::Arrow;
    };
    const bool is_on_data = call.head->is(Kind::Global) && is_data(term) &&
                            std::ranges::all_of(call.arguments, is_data);
    if (!is_on_data && !call.head->is(Kind::Variable)) return refuse(term);
    core::Terms arguments;
    for (const TermPtr& argument : call.arguments) arguments.push_back(related(argument));
    return combinators::with_arguments(term, arguments);
  }

  TermPtr by_rule(const TermPtr& term, const core::Standard& rule) {
    core::Terms arguments = core::as_application(term).arguments;
    // The rule relates a list of data element by element, where equality would be wanted.
    const auto is_lifted = [&](const core::Type& declared, const core::Type& actual) {
      return declared.former != Former::Parameter && declared.former != Former::Arrow &&
             combinators::Instance::is_generic(declared) && !is_generic(actual, signature_);
    };
    if (arguments.size() != rule.args.size() || is_lifted(*rule.result, *term->type))
      return refuse(term);
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      const core::Type& declared = *rule.args[i];
      if (combinators::Instance::is_generic(declared) &&
          !is_lifted(declared, *arguments[i]->type)) {
        arguments[i] = related(arguments[i]);
      } else if (!is_plain_data(arguments[i], signature_)) {
        return refuse(term);
      }
    }
    return combinators::with_arguments(term, arguments);
  }

  const core::Standard& signature_;
  bool has_rules_ = true;
  std::size_t variables_ = 0;
};

}  // namespace

bool is_generic(const core::Type& type, const core::Standard& signature) {
  return (type.former == Former::Parameter &&
          std::ranges::count(signature.variables, type.name) > 0) ||
         std::ranges::any_of(type.args, [&](auto& arg) { return is_generic(*arg, signature); });
}

bool is_plain_data(const TermPtr& term, const core::Standard& signature) {
  bool is_plain = !is_generic(*term->type, signature);
  core::for_each_node(term, [&](const TermPtr& node) {
    is_plain = is_plain && !(node->is(Kind::Variable) && term->mentions(node->variable.id) &&
                             is_generic(*node->type, signature));
  });
  return is_plain;
}

const core::Standard* rule_for(const TermPtr& call, const core::Standard& signature) {
  const core::Application parts = core::as_application(call);
  const auto holds_elements = [&](const TermPtr& part) {
    return is_generic(*part->type, signature);
  };
  const bool carries = holds_elements(call) || std::ranges::any_of(parts.arguments, holds_elements);
  return carries ? combinators::Environment::standard(parts) : nullptr;
}

productivity::AuxiliaryPtr parametricity(const core::Definition& definition,
                                         const std::string& name, const SignatureOf& other) {
  if (!definition.hypotheses.empty() || definition.domain || !definition.assumed.empty())
    return nullptr;
  auto lemma = std::make_shared<Auxiliary>(Auxiliary{.kind = Auxiliary::Kind::Parametricity,
                                                     .origins = {{&definition}},
                                                     .signature = signature_of(definition, name)});
  if (lemma->signature.variables.empty()) return nullptr;
  const TermPtr body =
      with_globals(combinators::inline_closures(definition.body), [&](core::Global& global) {
        const core::Definition* const callee = global.definition;
        if (callee == nullptr || callee->params.empty() || global.standard != nullptr) return false;
        global.standard = callee == &definition ? &lemma->signature : other(*callee);
        return true;
      });
  lemma->form = Marker(lemma->signature).run(body);
  return lemma->form ? lemma : nullptr;
}

}  // namespace cocogen::refinement
