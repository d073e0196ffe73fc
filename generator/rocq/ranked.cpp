#include "rocq/ranked.hpp"

#include <algorithm>

#include "gallina/library.hpp"
#include "rocq/claim.hpp"
#include "rocq/generating.hpp"
#include "rocq/lemmas.hpp"
#include "rocq/solution.hpp"

namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using Construction = productivity::GroupAnalysis::Construction;

std::string member_names(const Knot& knot) {
  std::string all;
  for (const Statements& member : knot.members()) all += (all.empty() ? "" : ", ") + member.name();
  return all;
}

// The theorem of the paper that the group's certificate is an instance of.
std::string theorem(const Knot& knot) {
  const productivity::GroupAnalysis& group = knot.group();
  const bool is_direct = group.pace == 1 && group.lead == 0;
  const bool is_second_order = std::ranges::any_of(knot.members(), &Statements::has_varying_args);
  return std::string("the ") + (is_second_order ? "second-order " : "") +
         (is_direct ? "1" : "1/n") + "-productive fixed point theorem of CHP" +
         (group.measured.empty() ? "" : ", extended with a measure");
}

// That two candidates for a member are equal.
Term for_all_args(const Knot& knot, std::size_t index, const Term& left, const Term& right) {
  const Equated stated = at_stated_args(knot, index);
  const Terms variables = names_of(stated.variables);
  return forall(stated.variables, implies(knot.members()[index].hypotheses(),
                                          equal(stated.shape, left(variables), right(variables))));
}

void add_fix(const Knot& knot, std::size_t index, Interface& interface) {
  const Statements& member = knot.members()[index];
  const core::Definition& own = member.definition();
  const Term left = knot.generating(index, [&](std::size_t i) { return knot.value(i); });
  const Terms variables = names_of(knot.variables(index));
  const bool is_plain = has_plain_equality(member.result());
  // Turning the member's own equation round spares Rocq a walk through the whole group.
  const Term equation = knot.use(applied_equation(member), index);
  const Tactic turned = exact(logic("eq_sym")(equation(variables, member.hypothesis_names())));
  // Equality of functions needs an axiom, which only declared types have anyway.
  if (is_plain && member.result().has_codata() && hypothesis_count(own) == 0) {
    const Tactic proof = variables.empty() ? turned : run(chp::kExtensionality["turned"], equation);
    return interface.prove(own.name + "_fix",
                           forall(knot.shared_params(), equals(left, knot.value(index))), own.span,
                           then({intros(knot.shared_names()), proof}));
  }
  const Term same = equal(member.result(), left(variables), member.applied(member.arg_names()));
  interface.prove(
      own.name + "_fix",
      forall(binders(member.params(), member.args()), implies(member.hypotheses(), same)), own.span,
      is_plain
          ? then({intros(terms(knot.shared_names(), variables, member.hypothesis_names())), turned})
          : from_agreement(knot, index, chp::kSolution["fixed"](solves(knot))));
}

// What `f_unique` is given: other values that meet the equations.
struct Candidates {
  Binders variables;
  Terms premises;
  Terms premise_names;
  Knot::ForMember candidate;
  Term value = {};   // All of them, at the group's type.
  Term solves = {};  // That they are a solution.
};

Term equation_of(const Knot& knot, std::size_t index, const Knot::ForMember& candidate) {
  return for_all_args(knot, index, candidate(index), knot.generating(index, candidate));
}

Term holds(const Knot& knot, std::size_t index) {
  return name(internal_name(knot.members()[index].definition(), "holds"));
}

Candidates separate_candidates(const Knot& knot) {
  Candidates all{{}, {}, {}, [&knot](std::size_t i) {
                   return name(internal_name(knot.members()[i].definition(), "candidate"));
                 }};
  for (std::size_t i = 0; i < knot.members().size(); ++i) {
    all.variables.push_back(binder(all.candidate(i), knot.type(i)));
    all.premises.push_back(equation_of(knot, i, all.candidate));
    all.premise_names.push_back(holds(knot, i));
  }
  all.value = knot.tuple(all.candidate);
  all.solves = from_equations(
      knot, [&](std::size_t i) { return holds(knot, i); }, at_stated_args);
  return all;
}

Candidates bundled_candidates(const Knot& knot, Interface& interface) {
  const std::string& first = knot.members().front().name();
  const Term value = name("candidates'");
  const Term equations = name("equations'");
  const Knot::ForMember candidate = [&knot, value](std::size_t i) {
    return knot.project(i, value);
  };
  const Knot::ForMember hypothesis = [&](std::size_t i) { return holds(knot, i); };
  const Binder variable = binder(value, knot.use(first + "_candidates"));
  const Binders variables = binders(knot.shared_params(), variable);
  const Term premise = knot.use(first + "_equations")(value);
  interface.both(
      define("Definition", {first + "_candidates", knot.shared_params(), {}, group_type(knot)}));
  interface.both(define("Definition", {first + "_equations", variables, name("Prop"),
                                       knot.fold(conjunction, [&](std::size_t i) {
                                         return equation_of(knot, i, candidate);
                                       })}));
  const Term pattern = knot.fold(
      [](const Term& left, const Term& right) {
        return cases_pattern({{left, right}});
      },
      hypothesis);
  interface.impl(prove(
      "Local Lemma", {knot.name("other"), variables, implies({premise}, is_solution(knot, value))},
      {step(then({intros({pattern}), exact(from_equations(knot, hypothesis, at_stated_args))}))}));
  return {{variable}, {premise}, {equations},
          candidate,  value,     knot.use(knot.name("other"))(value, equations)};
}

void add_unique(const Knot& knot, Interface& interface) {
  const Candidates others =
      is_bundled(knot) ? bundled_candidates(knot, interface) : separate_candidates(knot);
  const Term value =
      knot.members().size() > 1 ? ascribed(others.value, group_type(knot)) : others.value;
  const Term agree = chp::kSolution["unique"](advances(knot), solves(knot), value, others.solves);
  for (std::size_t i = 0; i < knot.members().size(); ++i) {
    const Statements& member = knot.members()[i];
    const auto [variables, shape] = at_stated_args(knot, i);
    Terms args = member.arg_names();
    args.resize(variables.size() - knot.own_params(i).size());
    const Term same = equal(shape, others.candidate(i)(names_of(variables)), member.applied(args));
    interface.prove(
        member.name() + "_unique",
        forall(binders(knot.shared_params(), others.variables),
               implies(others.premises, forall(variables, implies(member.hypotheses(), same)))),
        member.definition().span,
        knot.members().size() == 1
            ? lone_uniqueness(knot)
            : from_agreement(knot, i, agree, at_stated_args,
                             terms(names_of(others.variables), others.premise_names)));
  }
}

void add_productivity(const Knot& knot, std::size_t index, Interface& interface) {
  const Statements& member = knot.members()[index];
  if (!member.has_varying_args()) return add_whole_productivity(member, interface);
  const Terms given = terms(names_of(member.paired_args()), member.hypothesis_names());
  const Term related =
      knot.claim_part(index, chp::kSolution["demand"](advances(knot), solves(knot)))(
          names_of(knot.own_params(index)), given);
  Term inputs = logic("I");
  for (const Term& premise : member.premise_names()) inputs = logic("conj")(inputs, premise);
  const Tactic proof = member.by_dimensions([&](std::size_t position) {
    const productivity::Dimension& dimension = member.member().dimensions[position];
    const bool has_level = dimension.shape.has_codata();
    return then({intros(terms(has_level ? member.level() : Term(), member.premise_names())),
                 exact(conjunct(dimension.path, {related})
                           .term(has_level ? member.level() : number(0), inputs, logic("I")))});
  });
  interface.prove(member.name() + "_productive",
                  forall(binders(member.params(), member.paired_args()), member.productivity()),
                  member.definition().span,
                  then({intros(terms(member.param_names(), given)), proof}));
  add_proper(member, interface);
}

}  // namespace

void add_consequences(const Knot& knot, Interface& interface) {
  const std::size_t count = knot.members().size();
  for (std::size_t i = 0; i < count; ++i) add_fix(knot, i, interface);
  add_unique(knot, interface);
  for (std::size_t i = 0; i < count; ++i) add_productivity(knot, i, interface);
}

Sections emit_ranked(const Knot& knot, const Options& options, computing::Copies copies) {
  const Construction construction = knot.group().construction;
  const std::string names = member_names(knot);
  Interface interface;
  interface.signature(comment(names + ": the only solution of the generating function."));
  interface.impl(comment(names + ": the generating function."));
  add_generating_functions(knot, options, interface);
  interface.impl(comment("The obligation of " + theorem(knot) + "."));
  add_claim(knot, options, interface);
  interface.impl(comment(construction == Construction::Limit ? "The solution, as a limit."
                         : construction == Construction::Cofixpoint
                             ? "The solution, which is guarded."
                             : "The existing function is the solution."));
  add_solution(knot, options, copies, interface);
  add_consequences(knot, interface);
  if (construction != Construction::Existing) {
    interface.impl(command("Global Opaque", each_of(knot.members(), [](const Statements& member) {
                             return name(member.name());
                           })));
  }
  return interface.take();
}

}  // namespace cocogen::rocq
