#include "rocq/solution.hpp"

#include "computing/reach.hpp"
#include "gallina/library.hpp"
#include "rocq/certificate.hpp"
#include "rocq/claim.hpp"
#include "rocq/cofixpoint.hpp"
#include "rocq/generating.hpp"
#include "rocq/lemmas.hpp"
#include "rocq/total.hpp"
#include "rocq/written.hpp"

namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using Construction = productivity::GroupAnalysis::Construction;

constexpr LibraryFile kUnrolled{"CHP.Fixpoint.Unrolled"};
constexpr LibraryFile kInRocq{"CHP.Fixpoint.InRocq"};

Terms own_variables(const Knot& knot, std::size_t member) {
  return terms(names_of(knot.variables(member)), knot.members()[member].hypothesis_names());
}

void add_solves(const Knot& knot, const Term& value, const Tactic& proof, Interface& interface) {
  interface.impl(prove("Local Lemma",
                       {knot.name("solves"), knot.shared_params(), is_solution(knot, value)},
                       {step(proof)}));
}

// Runs a tactic of Certificate/Solution.v, which proves a lemma in a group of one.
Tactic by_library(const char* tactic, const Shape& equated, const Terms& given) {
  return run(chp::kSolution[tactic], untyped(separates(equated)), given);
}

Tactic equation_of_limit(const Knot& knot, std::size_t member) {
  if (knot.members().size() > 1) return from_agreement(knot, member, solves(knot));
  const Shape& result = knot.members().front().result();
  return then({intros(knot.shared_names()),
               is_contraction(knot.group())
                   ? exact(chp::kSolution["unfolded"](solves(knot), separates(result)))
                   : by_library("equation", result, {solves(knot)})});
}

// A fixed point operator of the library, and the proof that it gives a solution.
struct Limit {
  Term fixed_point;
  Term solves;
};

Limit limit_of(const Knot& knot, const Options& options, computing::Copies copies) {
  const bool is_tied =
      options.lazy_extraction &&
      !computing::may_read_own_knot(knot.group().group, knot.members().front().analysis());
  if (copies.exponent > 0) {
    const LibraryFile& untied = copies.in_rocq_only ? kInRocq : kUnrolled;
    return {(is_tied ? chp::kShared : untied)["unrolled"](claim_of(knot), number(copies.exponent)),
            kUnrolled["unrolled_solves"](holes(5))};
  }
  return {(is_tied ? chp::kShared : chp::kKnot)["cfixpoint"](claim_of(knot)),
          chp::kSolution["of_cfixpoint"](holes(4))};
}

// Defines the members as the parts of `value`.
void add_knot(const Knot& knot, const Term& value, const Term& solves_it, Interface& interface) {
  const std::vector<Statements>& members = knot.members();
  const Term whole = knot.use(knot.name("knot"));
  interface.impl(define("Local Definition",
                        {knot.name("knot"), knot.shared_params(), group_type(knot), value}));
  declare_members(members, interface);
  for (std::size_t i = 0; i < members.size(); ++i) {
    const Term type = forall(binders(implicit(knot.own_params(i)), members[i].declared_args()),
                             members[i].result_type());
    interface.impl(define("Definition",
                          {members[i].name(), knot.shared_params(), type, knot.project(i, whole)})
                       .at(members[i].definition().span));
  }
  add_solves(knot, whole, exact(solves_it), interface);
  for (std::size_t i = 0; i < members.size(); ++i) {
    add_equation(members[i], equation_of_limit(knot, i), interface);
  }
}

void add_limit(const Knot& knot, const Limit& used, Interface& interface) {
  const std::vector<Statements>& members = knot.members();
  const Term seeds = knot.tuple([&](std::size_t i) {
    return fun(knot.variables(i),
               ascribed(written(members[i].member().seed), members[i].result_type()));
  });
  // As an argument, a `cofix` would extract to a cast, which OCaml's `let rec` refuses.
  const Term seed = name("the'seed");
  const Term limit = let(binder(seed, members.size() > 1 ? group_type(knot) : Term()), seeds,
                         used.fixed_point(group_function(knot), advances(knot), seed));
  add_knot(knot, limit, used.solves, interface);
}

void add_native_knot(const Knot& knot, Interface& interface) {
  const Term space = chp::kSolution["space_of"](claim_of(knot));
  const Term delay = chp::kSpace["delay"](space);
  const std::string cell = knot.name("cell");
  const Term tied = cofix({{cell,
                            {},
                            chp::kSpace["lazy"](chp::kSpace["carrier"](space)),
                            chp::kSpace["Ready"](group_function(knot)(delay(name(cell))))}});
  interface.impl(
      define("#[local, bypass_check(guard)] Definition", {cell, knot.shared_params(), {}, tied}));
  add_knot(knot, delay(knot.use(cell)),
           kUnrolled["knot_solves"](space, group_function(knot), knot.use(cell), logic("eq_refl")),
           interface);
}

// Proves the equation of a `CoFixpoint` or of a function that the user has.
Tactic unfolding(const Statements& member) {
  const core::Definition& own = member.definition();
  const Shape& shape = member.result();
  // The lemma may conclude the type's equality, or Rocq's.
  if (own.equation) {
    return first(
        {existing_equation(own), then({by_plain_equality(member), existing_equation(own)})});
  }
  if (!shape.is(Shape::Kind::Leaf))
    return then({by_plain_equality(member), existing_equation(own)});
  const Term same_view = name(shape.codata->name + "_view_upto")(member.level(), hole());
  return then({by_levels(member), refine(same_view),
               own.existing ? existing_equation(own) : exact(logic("eq_refl"))});
}

void add_unfolding(const Knot& knot, Interface& interface) {
  const std::vector<Statements>& members = knot.members();
  for (std::size_t i = 0; i < members.size(); ++i) {
    const Tactic variables = intros(terms(knot.shared_names(), own_variables(knot, i)));
    const Tactic proof = knot.group().total ? equation_by_total(knot, i) : unfolding(members[i]);
    add_equation(members[i], then({variables, proof}), interface);
  }
  const Term all = knot.tuple([&](std::size_t i) { return knot.value(i); });
  const Knot::ForMember equation = [&](std::size_t i) {
    return knot.use(applied_equation(members[i]), i);
  };
  if (members.size() == 1) {
    return add_solves(knot, all, by_library("of_equation", members.front().result(), {equation(0)}),
                      interface);
  }
  add_solves(knot, ascribed(all, group_type(knot)),
             exact(from_equations(knot, equation, at_all_args)), interface);
}

}  // namespace

void add_solution(const Knot& knot, const Options& options, computing::Copies copies,
                  Interface& interface) {
  const Construction construction = knot.group().construction;
  if (knot.group().total) {
    define_by_total(knot, interface);
  } else if (construction == Construction::Limit) {
    if (options.native_knots && copies.exponent == computing::Copies::kWithoutEnd) {
      return add_native_knot(knot, interface);
    }
    return add_limit(knot, limit_of(knot, options, copies), interface);
  }
  if (construction == Construction::Cofixpoint) {
    declare_members(knot.members(), interface);
    interface.impl(cofixpoint(knot, options));
  }
  add_unfolding(knot, interface);
}

Equated at_all_args(const Knot& knot, std::size_t member) {
  return {knot.variables(member), knot.members()[member].result()};
}

Equated at_stated_args(const Knot& knot, std::size_t member) {
  const Statements& own = knot.members()[member];
  Equated stated = at_all_args(knot, member);
  if (!own.definition().seed || own.is_dependent() || hypothesis_count(own.definition()) > 0) {
    return stated;
  }
  for (std::size_t i = 0; i < own.definition().lifted; ++i) {
    stated.variables.pop_back();
    stated.shape = {.kind = Shape::Kind::Function, .parts = {stated.shape}};
  }
  return stated;
}

Tactic lone_uniqueness(const Knot& knot) {
  const Shape equated = at_stated_args(knot, 0).shape;
  return then({intros(knot.shared_names()),
               is_contraction(knot.group())
                   ? exact(chp::kSolution["only"](solves(knot), separates(equated), advances(knot)))
                   : by_library("uniqueness", equated, {advances(knot), solves(knot)})});
}

Term solves(const Knot& knot) {
  return knot.use(knot.name("solves"));
}

Term is_solution(const Knot& knot, const Term& candidate) {
  return chp::kSolution["solution"](claim_of(knot), group_function(knot), candidate);
}

Term from_equations(const Knot& knot, const Knot::ForMember& equation, Equating equated) {
  const Term level = name("level'all");
  return fun({binder(level)}, knot.tree(logic("conj"), [&](std::size_t i) {
    const Statements& member = knot.members()[i];
    Terms hypotheses;
    while (hypotheses.size() < hypothesis_count(member.definition())) {
      hypotheses.push_back(name("H'given" + std::to_string(hypotheses.size() + 1)));
    }
    const Equated stated = equated(knot, i);
    const Binders variables = binders(stated.variables, binder(hypotheses));
    return fun(variables, chp::kEquality["at_level"](separates(stated.shape),
                                                     equation(i)(names_of(variables)), level));
  }));
}

Tactic from_agreement(const Knot& knot, std::size_t member, const Term& agree, Equating equated,
                      const Terms& first) {
  const Statements& own = knot.members()[member];
  const Equated stated = equated(knot, member);
  const Terms variables = terms(names_of(stated.variables), own.hypothesis_names());
  return then({intros(terms(knot.shared_names(), first, variables)),
               refine(chp::kEquality["conclude"](separates(stated.shape), hole())),
               intros({own.level()}), exact(knot.part(member, agree(own.level()))(variables))});
}

}  // namespace cocogen::rocq
