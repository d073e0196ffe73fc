#include "rocq/parametric.hpp"

#include <algorithm>

#include "combinators/builtin.hpp"
#include "core/nesting.hpp"
#include "gallina/library.hpp"
#include "refinement/instance.hpp"
#include "refinement/parametric.hpp"
#include "rocq/lemmas.hpp"
#include "rocq/types/formers.hpp"
#include "rocq/written.hpp"
#include "text/reversed.hpp"

namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using core::Former;
using core::Kind;
using core::TermPtr;

constexpr LibraryFile kLists{"CHP.Standard.Lists"};
constexpr LibraryFile kParametric{"CHP.Certificate.Parametric"};

// One step for each node of a body that `refinement/parametric.cpp` has marked.
class Prover {
 public:
  Prover(const core::Standard& signature, const Statements& member)
      : signature_(signature), member_(member) {}

  [[nodiscard]] Term relation_of(const std::string& variable) const {
    return member_.names().unused(variable + "'related");
  }

  [[nodiscard]] Term relation(const core::Type& type) const {
    const Terms parts =
        each_of(type.former == Former::Arrow ? type.args : combinators::parts_of(type),
                [&](const core::TypePtr& part) { return relation(*part); });
    if (type.former == Former::Arrow) return chp::kRelator["respects"](parts);
    if (!is_generic(type)) return logic("eq");
    if (type.former == Former::Parameter) return relation_of(type.name);
    return relator(combinators::former_of(type))(parts);
  }

  [[nodiscard]] Tactic prove(const TermPtr& term) const {
    const core::Application call = core::as_application(term);
    if (term->is(Kind::Fun)) {
      const bool is_data = !is_generic(*term->binder.pattern->type);
      return then({intros({token("?"), token("?"), token(is_data ? "<-" : "?")}),
                   run(chp::kCases["reduce"]), prove(term->parts.front())});
    }
    if (call.global().kind == core::Global::Kind::Combinator) return binding(call);
    if (refinement::is_plain_data(term, signature_)) return run(kParametric["unchanged"]);
    switch (term->kind) {
      case Kind::Variable:
        return run(name("assumption"));
      case Kind::Annotated:
        return prove(term->parts.front());
      case Kind::List:
        return elements(term->parts);
      case Kind::Match:
        return cases(term->rows);
      default:
        const core::Standard* const rule = refinement::rule_for(term, signature_);
        return rule != nullptr ? by_rule(term, *rule) : by_arguments(call);
    }
  }

 private:
  [[nodiscard]] bool is_generic(const core::Type& type) const {
    return refinement::is_generic(type, signature_);
  }

  [[nodiscard]] Tactic binding(const core::Application& mark) const {
    const TermPtr& value = mark.arguments[0];
    const bool is_shared = mark.global().combinator == core::Combinator::Share;
    const Terms names(is_shared ? 3 : 1, token("?"));
    return then_each(is_shared ? run(chp::kCases["share"], untyped(relation(*value->type)))
                               : run(chp::kCases["read"]),
                     {prove(value), then({intros(terms(names, is_shared ? Term() : hole())),
                                          prove(mark.arguments[1]->parts.front())})});
  }

  [[nodiscard]] Tactic elements(const core::Terms& items) const {
    Proof list{chp::kRule["list_nil"]};
    for (const TermPtr& item : Reversed(items))
      list = by_lemma(chp::kRule["list_cons"], {Proof::by(prove(item)), list});
    return list.tactic();
  }

  [[nodiscard]] Tactic cases(const std::vector<core::Row>& rows) const {
    std::vector<GoalRow> goals;
    for (const core::Row& row : rows) {
      const Term mark = chp::kForm["cbranch"](number(std::ssize(goals)), hole());
      goals.push_back(
          {hole()(mark, hole()), then({run(chp::kCases["enter"]), prove(row.body->parts.back())})});
    }
    return then({run(kParametric["cases"]), by_goal(std::move(goals))});
  }

  [[nodiscard]] Tactic by_arguments(const core::Application& call) const {
    Tactic proof = prove(call.head);
    for (const TermPtr& argument : call.arguments) {
      proof = then_each(run(kParametric["applied"], untyped(relation(*argument->type))),
                        {proof, prove(argument)});
    }
    return proof;
  }

  [[nodiscard]] Tactic by_rule(const TermPtr& term, const core::Standard& rule) const {
    const core::Terms arguments = core::as_application(term).arguments;
    refinement::TypeArguments types;
    refinement::learn(*rule.result, term->type, types);
    std::vector<Proof> premises;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      refinement::learn(*rule.args[i], arguments[i]->type, types);
      if (combinators::Instance::is_generic(*rule.args[i]))
        premises.push_back(Proof::by(prove(arguments[i])));
    }
    const Terms relations = each_of(rule.variables, [&](const std::string& variable) {
      return types.contains(variable) ? relation(*types.at(variable)) : logic("eq");
    });
    // Inside its own proof, the lemma has no implicit argument.
    const Term lemma =
        &rule == &signature_
            ? explicitly(parametricity(rule))(holes(member_.definition().params.size()), relations,
                                              holes(arguments.size() + premises.size()))
            : parametricity(rule)(relations);
    return by_lemma(lemma, premises).tactic();
  }

  const core::Standard& signature_;
  const Statements& member_;
};

}  // namespace

Term parametricity(const core::Standard& function) {
  if (!function.constructor.empty()) return name(function.constructor + "_related");
  if (function.instance == core::kVectorInstance ||
      core::derived_from(*function.result) != nullptr) {
    return types::map_parametricity(function);
  }
  if (!function.instance.empty()) {
    return chp::kNested["map_related"](name(function.instance),
                                       explicitly(name(function.instance + "_map")));
  }
  return kLists[function.name.substr(function.name.rfind('.') + 1) + "_related"];
}

Sentences parametricity_lemma(const productivity::Auxiliary& auxiliary,
                              const productivity::Analysis& analysis) {
  const core::Definition& own = *auxiliary.origins.front().definition;
  const core::Standard& signature = auxiliary.signature;
  const Statements member(analysis.group_of(own).member(own), analysis);
  const Prover prover(signature, member);
  const Binders relations = each_of(signature.variables, [&](const std::string& variable) {
    return binder(prover.relation_of(variable),
                  implies({name(variable), name(variable)}, name("Prop")));
  });
  Binders args = member.args();
  const Terms left = names_of(args);
  Terms right = left;
  Terms premises;
  for (std::size_t i = 0; i < args.size(); ++i) {
    if (!refinement::is_generic(*own.args[i].type, signature)) continue;
    right[i] = member.names().unused(own.args[i].name() + "'other");
    args[i].names.push_back(right[i]);
    premises.push_back(prover.relation(*own.args[i].type)(left[i], right[i]));
  }
  const std::string form = signature.constructor + "'form";
  const auto at = [&](const Term& function, const Terms& side) {
    return function(member.param_names(), side);
  };
  const Terms forms = {at(explicitly(name(form)), left), at(explicitly(name(form)), right)};
  const auto unfolds = [&](const Terms& side) {
    return own.existing ? existing_equation(own)
                        : run(chp::kCases["unfolding"], side[own.structural.value_or(0)]);
  };
  const Tactic proof = then({open_form(form), prover.prove(auxiliary.form)});
  const Tactic in_form = own.structural || own.existing
                             ? then_each(run(chp::kCases["by_equations"], forms),
                                         {unfolds(left), unfolds(right), proof})
                             : then({run(chp::kCases["in_form"], forms), proof});
  const Clause statement{
      .name = signature.constructor + "_related",
      .binders = binders(member.params(), relations, implicit(args)),
      .type = implies(premises, prover.relation(*own.result.type)(at(member.reference(), left),
                                                                  at(member.reference(), right))),
      .decreasing = own.structural ? left[*own.structural] : Term()};
  return {define("Local Definition", {form, binders(member.params(), member.args()),
                                      member.result_type(), written(auxiliary.form)}),
          prove(own.structural ? "Local Fixpoint" : "Local Lemma", statement,
                {step(then({intros(Terms(premises.size(), token("?"))), in_form}))})};
}

}  // namespace cocogen::rocq
