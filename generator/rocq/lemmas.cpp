#include "rocq/lemmas.hpp"

#include <algorithm>

#include "computing/delays.hpp"
#include "gallina/library.hpp"
#include "rocq/obligations.hpp"
#include "rocq/written.hpp"
#include "text/reversed.hpp"

namespace cocogen::rocq {

using namespace gallina;  // NOLINT(google-build-using-namespace)

namespace {

constexpr LibraryFile kExisting{"CHP.Tactics.Existing"};

}  // namespace

core::TermPtr running_body(const Statements& member, const Options& options) {
  const bool has_delays = options.lazy_extraction && !member.member().form.explodes;
  return has_delays ? computing::with_delays(member.definition()) : member.body();
}

void declare_members(const std::vector<Statements>& members, Interface& interface) {
  for (const Statements& member : members) {
    const core::Definition& definition = member.definition();
    if (definition.doc) interface.signature(doc_comment(*definition.doc));
    interface.signature(parameter(definition.name, member.type()).at(definition.span));
  }
}

Sentence native_definition(const std::string& command, const std::vector<Statements>& members,
                           const Options& options) {
  return define_together(command, each_of(members, [&](const Statements& member) {
                           const core::Definition& own = member.definition();
                           const bool descends = command == "Fixpoint";
                           return Clause{own.name,
                                         binders(member.params(), member.declared_args()),
                                         member.result_type(),
                                         written(running_body(member, options)),
                                         descends ? member.arg_names()[*own.structural] : Term(),
                                         own.span};
                         }));
}

Tactic open_form(const std::string& form) {
  return run(chp::kCases["open"], explicitly(name(form)));
}

Tactic by_levels(const Statements& member) {
  return then({refine(chp::kEquality["conclude"](separates(member.result()), hole())),
               intros({member.level()})});
}

Tactic by_plain_equality(const Statements& member) {
  return then(
      {by_levels(member), refine(chp::kRule["weaken"](reflexive(member.result()), hole()))});
}

Tactic existing_equation(const core::Definition& definition) {
  if (!definition.equation) return run(kExisting["by_unfolding"]).at(definition.body->span);
  return run(kExisting["by_lemma"], untyped(written(definition.equation)))
      .at(definition.equation->span);
}

std::string applied_equation(const Statements& member) {
  const core::Definition& own = member.definition();
  const bool between_functions =
      own.lifted > 0 && has_plain_equality(member.result()) && hypothesis_count(own) == 0;
  return between_functions ? internal_name(own, "applied") : own.name + "_eq";
}

void add_equation(const Statements& member, const Tactic& proof, Interface& interface) {
  const core::Definition& own = member.definition();
  const std::string applied = applied_equation(member);
  const std::string equation = own.name + "_eq";
  if (applied == equation) return interface.prove(equation, member.equation(), own.span, proof);
  interface.impl(
      prove("Local Lemma", {applied, {}, member.equation()}, {step(proof)}).at(own.span));

  Binders args = member.args();
  Term body = written(member.body());
  Term extended = explicitly(name(applied))(member.param_names(), names_of(args));
  for (std::size_t i = 0; i < own.lifted; ++i) {
    body = fun({args.back()}, body);
    extended = chp::kExtensionality["functions"](fun({args.back()}, extended));
    args.pop_back();
  }
  const Binders outer = binders(member.params(), args);
  interface.prove(equation, forall(outer, equals(member.applied(names_of(args)), body)), own.span,
                  then({intros(names_of(outer)), exact(extended)}));
}

bool has_proper(const Statements& member) {
  const std::vector<combinators::LocalPtr>& args = member.member().form.args;
  const auto is_pair = [](const auto& local) {
    return local && local->shape.is(Shape::Kind::Pair);
  };
  const auto is_loose = [](const auto& local) {
    return local && !has_plain_equality(local->shape);
  };
  return std::ranges::any_of(args, is_loose) && std::ranges::none_of(args, is_pair) &&
         member.member().dimensions.size() == 1 && hypothesis_count(member.definition()) == 0 &&
         !member.is_dependent();
}

void add_proper(const Statements& member, Interface& interface) {
  if (!has_proper(member)) return;
  const std::vector<combinators::LocalPtr>& args = member.member().form.args;
  Term signature = equality(member.result());
  for (const combinators::LocalPtr& local : Reversed(args)) {
    signature = name("Classes.Morphisms.respectful")(local ? equality(local->shape) : logic("eq"),
                                                     signature);
  }
  Terms patterns = member.param_names();
  std::vector<Proof> premises;
  for (std::size_t arg = 0; arg < args.size(); ++arg) {
    patterns.push_back(member.arg_names()[arg]);
    if (!args[arg]) {
      patterns = terms(patterns, token("?"), token("<-"));
      continue;
    }
    const Term hypothesis = member.names().related(*args[arg]);
    patterns = terms(patterns, member.names().right(*args[arg]), hypothesis);
    const auto& demand = member.member().summary.front()[arg].front();
    const Term related =
        chp::kEquality["at_level"](separates(args[arg]->shape), hypothesis, hole());
    premises.push_back(Proof::by(refine(!demand            ? logic("I")
                                        : demand->from > 0 ? fun({binder(hole())}, related)
                                                           : related)));
  }
  const Term lemma = explicitly(name(member.name() + "_productive"))(
      member.param_names(), names_of(member.paired_args()),
      member.result().has_codata() ? member.level() : Term());
  const Clause statement{
      .name = member.name() + "_proper",
      .type = forall(member.params(), name("Classes.Morphisms.Proper")(
                                          signature, member.reference()(member.param_names()))),
      .span = member.definition().span};
  interface.signature(define("#[export] Declare Instance", statement));
  interface.impl(prove(
      "#[export] Instance", statement,
      {step(then({intros(patterns), by_levels(member), by_lemma(lemma, premises).tactic()}))}));
}

void add_whole_productivity(const Statements& member, Interface& interface) {
  const core::Definition& own = member.definition();
  Binders variables = binders(member.params(), member.args());
  Terms others = member.arg_names();
  Terms premises;
  for (std::size_t arg = 0; arg < others.size(); ++arg) {
    if (!member.member().whole[arg]) continue;
    const Term twin = member.names().unused(own.args[arg].name() + "'0");
    variables.push_back(binder(twin, written(own.args[arg].shown())));
    premises.push_back(equals(std::exchange(others[arg], twin), twin));
  }
  if (premises.empty() || member.is_dependent()) return;
  const Term same = equals(member.applied(member.arg_names()), member.applied(others));
  interface.prove(own.name + "_productive", forall(variables, implies(premises, same)), own.span,
                  then({run(name("intros")), run(name("subst")), exact(logic("eq_refl"))}));
}

void add_stated(const Statements& by_hand, Interface& interface) {
  const core::Definition& own = by_hand.definition();
  interface.impl(comment(own.name + ": the demand that is proved by hand."));
  interface.impl(together(demand_lemmas(own)));
  const Term statement =
      forall(binders(by_hand.params(), by_hand.paired_args()), by_hand.productivity());
  const Tactic proof = run(chp::kRefined["by_hand"], untyped(written(own.demand_lemma)));
  interface.prove(own.name + "_stated", statement, own.span, proof.at(own.demand_lemma->span));
}

}  // namespace cocogen::rocq
