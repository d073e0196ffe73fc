#include "rocq/claim.hpp"

#include "gallina/library.hpp"
#include "rocq/arithmetic.hpp"
#include "rocq/certificate.hpp"
#include "rocq/generating.hpp"
#include "rocq/lemmas.hpp"
#include "rocq/obligations.hpp"
#include "rocq/written.hpp"
#include "text/reversed.hpp"

// A member's claim is written twice: from the library's combinators, which bring the laws that the
// fixed point theorem needs, and plainly, for its certificate. The two are convertible.
namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using Environment = Statements::Environment;
using productivity::Depth;

constexpr LibraryFile kDecided{"CHP.Fixpoint.Decided"};
constexpr LibraryFile kReading{"CHP.Certificate.Reading"};

// Whether any sequence of values has a limit, and not only one that converges.
bool is_total(const Shape& shape) {
  return !shape.is(Shape::Kind::Functor) &&
         (shape.codata == nullptr || !shape.codata->existential) &&
         std::ranges::all_of(shape.parts, is_total);
}

Term result_claim(const Knot& knot, const Statements& member, const Shape& shape,
                  const core::TermPtr& type, std::size_t& dimension) {
  if (shape.is(Shape::Kind::Pair)) {
    const core::Terms parts = type_parts(type);
    const Term first = result_claim(knot, member, shape.parts[0], parts[0], dimension);
    return chp::kClaim["components"](
        first, result_claim(knot, member, shape.parts[1], parts[1], dimension));
  }
  const productivity::GroupAnalysis& group = knot.group();
  const Depth& round = member.member().dimensions[dimension].round;
  const Term position = numeral(static_cast<long long>(dimension++));
  if (group.pace == 1 && group.lead == 0 && round == Depth::level()) {
    return chp::kSolution["level_by_level"](space(shape, type), position);
  }
  const Depth bound = Depth::of(
      Depth::Kind::Add, {Depth::of(Depth::Kind::Mul, {group.pace, Depth::level()}), group.lead});
  const Term in_time = chp::kDemand["always"](reflected(round).value_or(Term()),
                                              reflected(bound).value_or(Term()), logic("eq_refl"));
  return chp::kClaim["result"](numeral(group.pace), numeral(group.lead), space(shape, type),
                               position, fun({member.level_binder()}, member.write(round)),
                               in_time);
}

// How far each dimension reads the arg.
Term reading(const Statements& member, std::size_t arg) {
  const productivity::Member& analysed = member.member();
  const Shape& shape = analysed.form.args[arg]->shape;
  std::vector<Row> rows;
  for (const std::vector<productivity::Demands>& dimension : analysed.summary) {
    const Term read =
        relation(shape, dimension[arg], [&](const Depth& depth) { return member.write(depth); });
    const bool is_last = rows.size() + 1 == analysed.summary.size();
    rows.push_back({{is_last ? hole() : number(std::ssize(rows))},
                    kReading["Reading"](written(member.definition().args[arg].shown()),
                                        fun({member.level_binder()}, read),
                                        fun({binder(hole())}, reflexive(shape, dimension[arg])))});
  }
  if (rows.size() == 1) return fun({binder(hole())}, rows.front().body);
  const Term dimension = name("the'dimension");
  return fun({binder(dimension, datatypes("nat"))}, match({{dimension}}, std::move(rows)));
}

// The claim, as a function of an arg that varies.
Term reading_claim(const Statements& member, std::size_t arg, const Term& claim) {
  const productivity::Member& analysed = member.member();
  const Shape& shape = analysed.form.args[arg]->shape;
  const std::optional<productivity::Demand>& first = analysed.summary.front()[arg].front();
  const auto is_as_first = [&](const std::vector<productivity::Demands>& dimension) {
    const std::optional<productivity::Demand>& own = dimension[arg].front();
    return own && own->from == 0 && own->depth == first->depth;
  };
  if (!first || !shape.is(Shape::Kind::Leaf) ||
      !std::ranges::all_of(analysed.summary, is_as_first)) {
    return kReading["reads"](reading(member, arg), claim);
  }
  return kReading["layers"](written(member.definition().args[arg].shown()), layered(shape),
                            fun({member.level_binder()}, member.write(first->depth)), claim);
}

Term member_claim(const Knot& knot, std::size_t index) {
  const Statements& member = knot.members()[index];
  std::size_t dimension = 0;
  Term claim =
      result_claim(knot, member, member.result(), member.definition().result.term, dimension);
  if (!knot.group().measured.empty()) claim = chp::kClaim["measured"](member.measure(), claim);

  const Terms hypotheses = member.hypotheses();
  const bool is_decided = !hypotheses.empty() && !is_total(member.result());
  if (is_decided) claim = kDecided["totally"](claim);
  for (std::size_t i = hypotheses.size(); i-- > 0;) {
    const Term always = i + 1 < hypotheses.size() ? chp::kSpaces["restricted_total"]
                        : is_decided              ? kDecided["always"]
                                                  : total(member.result());
    claim = chp::kClaim["assuming"](hypotheses[i], always, claim);
  }
  const Binders args = member.args();
  for (std::size_t arg = args.size(); arg-- > 0;) {
    claim = member.member().form.args[arg] ? reading_claim(member, arg, claim)
                                           : chp::kClaim["all"](fun({args[arg]}, claim));
  }
  const Binders params = knot.own_params(index);
  for (const Binder& param : Reversed(params)) claim = chp::kClaim["all"](fun({param}, claim));
  return claim;
}

std::string known_name(const Statements& member) {
  return internal_name(member.definition(), "known");
}

// That two candidates for the member agree at the ranks that are due.
Sentence plain_claim(const Knot& knot, std::size_t index) {
  const Statements& member = knot.members()[index];
  const Term due = member.names().unused("is'due");
  const Term left = member.names().unused("f'one");
  const Term right = member.names().unused("f'other");
  const Binders params = knot.own_params(index);
  const auto for_dimension = [&](std::size_t dimension) {
    Term inputs = logic("True");
    for (const Term& premise : member.premises(dimension)) inputs = conjunction(inputs, premise);
    const Term rank = due(member.write(member.member().dimensions[dimension].round),
                          knot.group().measured.empty() ? number(0) : member.measure());
    const Term related =
        member.conclusion(dimension, left(names_of(params), member.arg_names()),
                          right(names_of(params), member.arg_names(Environment::Right)));
    return forall({member.level_binder()}, implies({inputs, rank}, related));
  };
  return define("Local Definition",
                {known_name(member),
                 binders(knot.shared_params(), binder(due, chp::kClaim["ranks"]),
                         binder(Terms{left, right}, knot.type(index))),
                 name("Prop"),
                 forall(binders(params, member.paired_args()),
                        implies(member.hypotheses(), member.for_dimensions(for_dimension)))})
      .at(member.definition().span);
}

// The round and the measure of the points that a step settles.
Terms rank_now() {
  return {name("round'now"), name("measure'now")};
}

Term candidate(const Statements& member, Environment side) {
  return name(internal_name(member.definition(), side == Environment::Left ? "left" : "right"));
}

// That the member's body advances its claim, if the members that it calls keep to theirs.
Clause step_statement(const Knot& knot, std::size_t index) {
  const std::vector<Statements>& members = knot.members();
  const std::string called = internal_name(members[index].definition(), "step");
  if (is_contraction(knot.group())) {
    return {
        called, knot.shared_params(),
        chp::kSolution["contracts"](group_function(knot), relation(members[index].result(), {}))};
  }
  if (is_lone(knot)) {
    return {called, knot.shared_params(),
            chp::kSolution["steps"](knot.use(known_name(members[index])), group_function(knot))};
  }
  const Knot::ForMember left = [&](std::size_t i) {
    return candidate(members[i], Environment::Left);
  };
  const Knot::ForMember right = [&](std::size_t i) {
    return candidate(members[i], Environment::Right);
  };
  const auto known = [&](std::size_t i, const char* ranks, const Term& one, const Term& other) {
    return knot.use(known_name(members[i]), i)(chp::kClaim[ranks](rank_now()), one, other);
  };
  Binders given = binders(knot.shared_params(), binder(rank_now(), datatypes("nat")));
  for (const std::size_t callee : knot.callees(index)) {
    given.push_back(binder(Terms{left(callee), right(callee)}, knot.type(callee)));
    given.push_back(binder(induction_hypothesis(members[callee].definition()),
                           known(callee, "below", left(callee), right(callee))));
  }
  return {called, given,
          known(index, "exactly", knot.generating(index, left), knot.generating(index, right))};
}

Sentences step_script(const Knot& knot, std::size_t index, const Options& options) {
  const Statements& member = knot.members()[index];
  const std::string form = form_name(member, options);
  const auto certified = [&](std::size_t dimension) {
    return then({form == member.name() + "F" ? open_form(form)
                                             : run(chp::kCases["by_form"], explicitly(name(form))),
                 certificate(knot.group(), member, dimension)});
  };
  const Terms candidates = {candidate(member, Environment::Left),
                            candidate(member, Environment::Right)};
  const Term so_far = induction_hypothesis(member.definition());
  if (is_contraction(knot.group())) {
    return {step(then({intros(terms(candidates, member.level(), so_far)), certified(0)}))};
  }
  Term inputs = hole();
  for (const Term& premise : member.premise_names()) inputs = cases_pattern({{inputs, premise}});
  const Tactic variables = intros(terms(
      is_lone(knot) ? terms(rank_now(), candidates, so_far) : Terms(),
      names_of(knot.own_params(index)), names_of(member.paired_args()), member.hypothesis_names()));
  const Tactic proof = member.by_dimensions([&](std::size_t dimension) {
    return then({intros({member.level(), inputs, cases_pattern({{token("<-"), token("<-")}})}),
                 certified(dimension)});
  });
  return sentences(step(variables), step(proof));
}

Sentence advances_lemma(const Knot& knot) {
  const Term left = name("left'all");
  const Term right = name("right'all");
  const Term so_far = name("so_far'all");
  const auto step_of = [&](std::size_t i) {
    return knot.use(internal_name(knot.members()[i].definition(), "step"), i);
  };
  const Term statement = chp::kKnot["advances"](claim_of(knot), group_function(knot));
  if (is_contraction(knot.group())) {
    const Statements& first = knot.members().front();
    const Term values = space(first.result(), first.definition().result.term);
    return define("Local Definition", {.name = knot.name("advances"),
                                       .binders = knot.shared_params(),
                                       .value = chp::kSolution["contraction"](
                                           values, group_function(knot), step_of(0))});
  }
  if (is_lone(knot)) {
    return define("Local Definition",
                  {knot.name("advances"), knot.shared_params(), statement, step_of(0)});
  }
  const Tactic steps = knot.fold(
      [](const Tactic& former, const Tactic& latter) {
        return then_each(refine(chp::kSolution["both_hold"](holes(2))), {former, latter});
      },
      [&](std::size_t index) {
        Term proof = step_of(index)(rank_now());
        for (const std::size_t callee : knot.callees(index)) {
          proof = proof(knot.project(callee, left), knot.project(callee, right),
                        knot.claim_part(callee, so_far));
        }
        return exact(proof);
      });
  return prove("Local Lemma", {knot.name("advances"), knot.shared_params(), statement},
               {step(then({intros(terms(rank_now(), left, right, so_far)), steps}))});
}

}  // namespace

void add_claim(const Knot& knot, const Options& options, Interface& interface) {
  const std::size_t count = knot.members().size();
  for (std::size_t i = 0; i < count && !is_contraction(knot.group()); ++i) {
    interface.impl(plain_claim(knot, i));
  }
  for (std::size_t i = 0; i < count; ++i) {
    const core::Definition& own = knot.members()[i].definition();
    interface.impl(together(before_obligations(own)));
    interface.impl(prove("Local Lemma", step_statement(knot, i),
                         sentences(step_script(knot, i, options), user_proof(own)))
                       .at(own.span));
  }
  // Each part of a group's claim has a name, so that no proof about one member holds them all.
  std::size_t parts = 2 * count - 1;
  const auto named = [&](const Term& value, bool is_pair) {
    const std::string number = --parts == 0 ? "" : std::to_string(parts);
    const std::string claim = knot.name("claim" + number);
    Term type;
    if (is_pair) {
      const std::string space = knot.name("space" + number);
      interface.impl(define("Local Definition",
                            {space, knot.shared_params(), {}, chp::kSolution["space_of"](value)}));
      type = chp::kClaim["claim"](holes(2), knot.use(space));
    }
    interface.impl(define("Local Definition", {claim, knot.shared_params(), type, value}));
    return knot.use(claim);
  };
  knot.fold([&](const Term& left,
                const Term& right) { return named(chp::kClaim["members"](left, right), true); },
            [&](std::size_t index) { return named(member_claim(knot, index), false); });
  interface.impl(advances_lemma(knot));
}

Term claim_of(const Knot& knot) {
  return knot.use(knot.name("claim"));
}

Term advances(const Knot& knot) {
  return knot.use(knot.name("advances"));
}

}  // namespace cocogen::rocq
