#include "rocq/plain.hpp"

#include <algorithm>

#include "gallina/library.hpp"
#include "rocq/certificate.hpp"
#include "rocq/lemmas.hpp"
#include "rocq/obligations.hpp"
#include "rocq/written.hpp"

namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using Environment = Statements::Environment;
using productivity::GroupAnalysis;

std::string form_name(const Statements& member) {
  return internal_name(member.definition(), "form");
}

// Proves `f args = body` as an equality of Rocq's.
Tactic unfolds(const Statements& member, Environment side) {
  const core::Definition& own = member.definition();
  if (own.existing) return existing_equation(own);
  if (!own.structural) return exact(logic("eq_refl"));
  return run(chp::kCases["unfolding"], member.arg_names(side)[*own.structural]);
}

Tactic prove_equation(const Statements& member) {
  return then({intros(terms(member.param_names(), member.arg_names(), member.hypothesis_names())),
               has_plain_equality(member.result()) ? Tactic() : by_plain_equality(member),
               unfolds(member, Environment::Left)});
}

Tactic prove_productivity(const GroupAnalysis& group, const Statements& member) {
  const auto form = [&](Environment side) {
    return explicitly(name(form_name(member)))(member.param_names(), member.arg_names(side));
  };
  const Terms forms = {form(Environment::Left), form(Environment::Right)};
  const auto for_dimension = [&](std::size_t dimension) {
    // A result that is data has no level, but the certificate's side conditions speak of one.
    const Tactic level = member.member().dimensions[dimension].shape.has_codata()
                             ? intros({member.level()})
                             : then({run(chp::kCases["no_level"]), intros({member.level()})});
    const Tactic proof =
        then({open_form(form_name(member)), certificate(group, member, dimension)});
    const Tactic in_form = group.rule == GroupAnalysis::Rule::Structural
                               ? then_each(run(chp::kCases["by_equations"], forms),
                                           {unfolds(member, Environment::Left),
                                            unfolds(member, Environment::Right), proof})
                               : then({run(chp::kCases["in_form"], forms), proof});
    return then({level, intros(member.premise_names()), in_form});
  };
  return then({intros(member.hypothesis_names()), member.by_dimensions(for_dimension)});
}

Term structural_length(const Statements& member) {
  return datatypes("length")(member.arg_names()[*member.definition().structural]);
}

// The certificate of a structural recursion is itself one.
void add_certificates(const GroupAnalysis& group, const std::vector<Statements>& members,
                      Interface& interface) {
  const bool is_recursive = group.rule == GroupAnalysis::Rule::Structural;
  const bool has_fuel = is_bounded_by_fuel(group);
  std::vector<Clause> statements;
  Sentences script;
  for (const Statements& member : members) {
    const core::Definition& own = member.definition();
    interface.impl(
        define("Local Definition", {form_name(member), binders(member.params(), member.args()),
                                    member.result_type(), written(member.member().form.term)}));
    interface.impl(together(before_obligations(own)));
    Clause statement{.name = own.name + "_productive",
                     .binders = binders(member.params(), member.paired_args()),
                     .type = member.productivity(),
                     .decreasing = is_recursive ? member.arg_names()[*own.structural] : Term(),
                     .span = own.span};
    Sentences proof = sentences(step(prove_productivity(group, member)), user_proof(own));
    if (has_fuel) {
      const Term enough = name("fuel'enough");
      statement.name = bounded_lemma(own);
      statement.binders =
          binders(binder(fuel(), datatypes("nat")), statement.binders,
                  binder(enough, name("Peano.lt")(structural_length(member), fuel())));
      statement.decreasing = fuel();
      const Tactic spend =
          run(name("destruct"), fuel(), token("as"), cases_pattern({{}, {fuel()}}));
      proof = sentences(step(then_each(spend, {run(name("inversion"), enough), {}})), proof);
    }
    statements.push_back(std::move(statement));
    script = members.size() > 1 ? sentences(script, focused(proof)) : proof;
  }
  const char* const command = has_fuel ? "Local Fixpoint" : is_recursive ? "Fixpoint" : "Lemma";
  interface.impl(prove_together(command, std::move(statements), std::move(script)));
}

void add_productivity(const GroupAnalysis& group, const Statements& member, Interface& interface) {
  const core::Definition& own = member.definition();
  const Binders variables = binders(member.params(), member.paired_args());
  const Term statement = forall(variables, member.productivity());
  if (is_bounded_by_fuel(group)) {
    const Term bounded = explicitly(name(bounded_lemma(own)))(
        datatypes("S")(structural_length(member)), names_of(variables), name("Peano.le_n")(hole()));
    interface.prove(own.name + "_productive", statement, own.span,
                    then({intros(names_of(variables)), exact(bounded)}));
  } else {
    interface.signature(parameter(own.name + "_productive", statement).at(own.span));
  }
}

}  // namespace

Sentences plain_demands(const GroupAnalysis& group, const productivity::Analysis& analysis) {
  const auto members =
      each_of(group.members, [&](auto& each) { return Statements(each, analysis); });
  Interface interface;
  add_certificates(group, members, interface);
  for (const Statements& member : members) add_productivity(group, member, interface);
  return interface.take().impl;
}

Sections emit_plain(const GroupAnalysis& group, const productivity::Analysis& analysis,
                    const Options& options) {
  const auto members =
      each_of(group.members, [&](auto& each) { return Statements(each, analysis); });
  const core::Definition& first = members.front().definition();
  const bool is_recursive = group.rule == GroupAnalysis::Rule::Structural;
  Interface interface;
  interface.both(comment(first.name + ": " + group.reason + "."));
  if (!first.existing) {
    const Sentence definition =
        native_definition(is_recursive ? "Fixpoint" : "Definition", members, options);
    // Later statements may need to know which type it is.
    first.result.type->is_sort() ? interface.signature(definition)
                                 : declare_members(members, interface);
    interface.impl(definition);
  }
  for (const Statements& member : members) add_equation(member, prove_equation(member), interface);
  if (std::ranges::any_of(members, &Statements::has_varying_args)) {
    add_certificates(group, members, interface);
    for (const Statements& member : members) {
      add_productivity(group, member, interface);
      add_proper(member, interface);
    }
  } else {
    for (const Statements& member : members) add_whole_productivity(member, interface);
  }
  if (!is_recursive && members.front().result().has_codata()) {
    interface.impl(command("Global Opaque", {name(first.name)}));
  }
  return interface.take();
}

}  // namespace cocogen::rocq
