#include "rocq/induction.hpp"

#include "gallina/library.hpp"
#include "gallina/printer.hpp"
#include "rocq/auxiliary.hpp"
#include "rocq/certificate.hpp"
#include "rocq/knot.hpp"
#include "rocq/lemmas.hpp"
#include "rocq/obligations.hpp"
#include "rocq/written.hpp"

namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using Environment = Statements::Environment;

class Induction {
 public:
  Induction(const productivity::Auxiliary& auxiliary, const productivity::Analysis& analysis)
      : auxiliary_(auxiliary), analysis_(analysis), knot_(*auxiliary.group, analysis) {}

  [[nodiscard]] Sentences emit() const {
    Sentences claims;
    Sentences steps;
    Sentences conclusions;
    for (std::size_t i = 0; i < knot_.members().size(); ++i) {
      claims = sentences(claims, form(member(i)), claim(member(i)));
      steps = sentences(steps, before_obligations(member(i).definition()), step_lemma(i));
      conclusions.push_back(productivity(i));
    }
    return sentences(claims, steps, at_all_ranks(), conclusions);
  }

 private:
  [[nodiscard]] const Statements& member(std::size_t index) const { return knot_.members()[index]; }

  static std::string own_name(const Statements& member, const char* role) {
    return internal_name(member.definition(), role);
  }

  static Term known(const Statements& member, const Term& ranks) {
    return name(own_name(member, "known"))(ranks);
  }

  static Terms variables(const Statements& member) {
    return terms(member.param_names(), names_of(member.paired_args()), member.hypothesis_names());
  }

  static Sentence form(const Statements& member) {
    return define("Local Definition",
                  {own_name(member, "form"), binders(member.params(), member.args()),
                   member.result_type(), written(member.member().form.term)});
  }

  // That the member keeps to its demand at the ranks that are due.
  [[nodiscard]] Sentence claim(const Statements& member) const {
    const Term due = member.names().unused("is'due");
    const auto for_dimension = [&](std::size_t dimension) {
      Term inputs = logic("True");
      for (const Term& premise : member.premises(dimension)) inputs = conjunction(inputs, premise);
      const Term rank = due(member.write(member.member().dimensions[dimension].round),
                            knot_.group().measured.empty() ? number(0) : member.measure());
      const Term related = member.conclusion(dimension, member.applied(member.arg_names()),
                                             member.applied(member.arg_names(Environment::Right)));
      return forall({member.level_binder()}, implies({inputs, rank}, related));
    };
    return define("Local Definition",
                  {own_name(member, "known"),
                   {binder(due, chp::kClaim["ranks"])},
                   name("Prop"),
                   forall(binders(member.explicit_params(), member.paired_args()),
                          implies(member.hypotheses(), member.for_dimensions(for_dimension)))});
  }

  // That a function which the auxiliary has fixed keeps to the demand that is assumed of it.
  [[nodiscard]] Term witnessed(const productivity::Auxiliary& witness, const Terms& args) const {
    const Statements function(witness.group->members.front(), analysis_);
    const auto captured = static_cast<std::ptrdiff_t>(auxiliary_.captured);
    const Terms all = names_of(function.paired_args());
    const Terms own(all.begin() + captured, all.end());
    const Terms premises = each_of(function.premise_names(), [](const Term& each) {
      return name("given'" + to_string(each));
    });
    const Term level = name("level'given");
    return fun({binder(terms(level, own, premises))},
               explicitly(name(function.name() + "_productive"))(
                   function.param_names(), Terms(args.begin(), args.begin() + captured), own, level,
                   premises));
  }

  // The equation of the function that the member stands for, in one environment.
  [[nodiscard]] Term equation(std::size_t index, Environment side) const {
    const Statements& own = member(index);
    const productivity::Auxiliary::Origin& origin = auxiliary_.origins[index];
    const Terms args = own.arg_names(side);
    const Override in_environment = [&](const core::Term& node) -> std::optional<Term> {
      for (std::size_t i = 0; i < args.size(); ++i) {
        if (own.definition().args[i].variable.id == node.variable.id) return args[i];
      }
      return std::nullopt;
    };
    const Terms given =
        terms(each_of(origin.arguments, [&](auto& each) { return written(each, in_environment); }),
              each_of(auxiliary_.witnesses, [&](auto& each) { return witnessed(*each, args); }),
              own.hypothesis_names());
    return equation_at(*origin.definition, given, analysis_);
  }

  // Puts the form in place of the function on both sides, and then goes on with `rest`.
  [[nodiscard]] Tactic in_form(std::size_t index, const Tactic& rest) const {
    const Statements& own = member(index);
    Terms forms;
    Tactics goals;
    for (const Environment side : {Environment::Left, Environment::Right}) {
      forms.push_back(
          explicitly(name(own_name(own, "form")))(own.param_names(), own.arg_names(side)));
      goals.push_back(exact(has_plain_equality(own.result())
                                ? equation(index, side)
                                : chp::kEquality["at_level"](separates(own.result()),
                                                             equation(index, side), own.level())));
    }
    goals.push_back(then({open_form(own_name(own, "form")), rest}));
    return then_each(has_plain_equality(own.result())
                         ? run(chp::kCases["by_equations"], forms)
                         : run(kAuxiliary["by_agreements"], untyped(layered(own.result())), forms),
                     goals);
  }

  [[nodiscard]] Sentence step_lemma(std::size_t index) const {
    const Statements& own = member(index);
    Binders given = {binder(rank_, datatypes("nat"))};
    for (const std::size_t callee : knot_.callees(index)) {
      given.push_back(binder(induction_hypothesis(member(callee).definition()),
                             known(member(callee), chp::kClaim["below"](rank_))));
    }
    Term inputs = hole();
    for (const Term& premise : own.premise_names()) inputs = cases_pattern({{inputs, premise}});
    const Tactic proof = own.by_dimensions([&](std::size_t dimension) {
      return then({intros({own.level(), inputs, cases_pattern({{token("<-"), token("<-")}})}),
                   in_form(index, certificate(knot_.group(), own, dimension))});
    });
    return prove(
        "Local Lemma", {own_name(own, "step"), given, known(own, chp::kClaim["exactly"](rank_))},
        sentences(step(intros(variables(own))), step(proof), user_proof(own.definition())));
  }

  // A claim holds at the ranks that are due if `each` proves it at each of them.
  [[nodiscard]] Tactic rank_by_rank(std::size_t index, const Term& each) const {
    const Statements& own = member(index);
    const Terms point = {own.level(), name("inputs'given")};
    const Term due = name("rank'due");
    const Term there = knot_.part(index, each(holes(2), due))(variables(own));
    const Term same = logic("conj")(logic("eq_refl"), logic("eq_refl"));
    return then({intros(variables(own)), own.by_dimensions([&](std::size_t dimension) {
                   const Path& path = own.member().dimensions[dimension].path;
                   return then({intros(terms(point, due)),
                                exact(conjunct(path, {there}).term(point, same))});
                 })});
  }

  [[nodiscard]] Sentence at_all_ranks() const {
    const auto all = [&](const Term& ranks) {
      return knot_.fold(conjunction, [&](std::size_t i) { return known(member(i), ranks); });
    };
    const Term ranks = name("ranks'due");
    const Term each = name("at'each");
    const Term so_far = name("so_far'all");
    const Tactic pointwise = knot_.fold(
        [](const Tactic& former, const Tactic& latter) {
          return then_each(run(name("split")), {former, latter});
        },
        [&](std::size_t i) { return rank_by_rank(i, each); });
    const Term steps = knot_.tree(logic("conj"), [&](std::size_t i) {
      return name(own_name(member(i), "step"))(rank_, each_of(knot_.callees(i), [&](auto callee) {
                                                 return knot_.part(callee, so_far);
                                               }));
    });
    const Tactic proof =
        then_each(refine(kAuxiliary["by_rank"](fun({binder(ranks)}, all(ranks)), holes(2))),
                  {then({intros({ranks, each}), pointwise}),
                   then({intros(terms(rank_, so_far)), exact(steps)})});
    return prove("Local Lemma", {knot_.name("always"), {}, all(chp::kClaim["everywhere"])},
                 {step(proof)});
  }

  [[nodiscard]] Sentence productivity(std::size_t index) const {
    const Statements& own = member(index);
    const Term related = knot_.part(index, name(knot_.name("always")))(variables(own));
    Term inputs = logic("I");
    for (const Term& premise : own.premise_names()) inputs = logic("conj")(inputs, premise);
    const Tactic proof = own.by_dimensions([&](std::size_t position) {
      const productivity::Dimension& dimension = own.member().dimensions[position];
      const Term level = dimension.shape.has_codata() ? own.level() : Term();
      return then({intros(terms(level, own.premise_names())),
                   exact(conjunct(dimension.path, {related})
                             .term(level.empty() ? number(0) : level, inputs, logic("I")))});
    });
    return prove("Local Lemma",
                 {own.name() + "_productive",
                  {},
                  forall(binders(own.explicit_params(), own.paired_args()), own.productivity())},
                 {step(then({intros(variables(own)), proof}))});
  }

  const productivity::Auxiliary& auxiliary_;
  const productivity::Analysis& analysis_;
  Knot knot_;
  Terms rank_ = {name("round'now"), name("measure'now")};
};

}  // namespace

Sentences demands_by_induction(const productivity::Auxiliary& auxiliary,
                               const productivity::Analysis& analysis) {
  return Induction(auxiliary, analysis).emit();
}

}  // namespace cocogen::rocq
