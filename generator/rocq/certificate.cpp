#include "rocq/certificate.hpp"

#include <algorithm>

#include "combinators/marks.hpp"
#include "gallina/library.hpp"
#include "productivity/conditions.hpp"
#include "rocq/arithmetic.hpp"
#include "rocq/auxiliary.hpp"
#include "rocq/by_equation.hpp"
#include "rocq/obligations.hpp"
#include "rocq/parametric.hpp"
#include "rocq/subjects.hpp"
#include "text/reversed.hpp"

namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using combinators::Builtin;
using combinators::Call;
using combinators::LocalPtr;
using combinators::Side;
using productivity::Depth;
using productivity::GroupAnalysis;
using productivity::Step;
using Rule = Step::Rule;

Term rule(std::string_view lemma) {
  return chp::kRule[lemma];
}

// Introduces a variable under the user's name, or a variant of it if that is taken.
Term near(const core::Variable& variable) {
  return token("?" + variable.name);
}

std::optional<Proof> same_level(const Shape& /*leaf*/) {
  return std::nullopt;
}

constexpr LibraryFile kDependent{"CHP.Certificate.Dependent"};

const Shape& asked_shape(const Step& step) {
  return at(step.node->shape, step.path);
}

// Whether a constructor's depth need not be supposed positive, as each field supposes more.
bool is_superseded(const Step& step) {
  if (step.rule != Rule::Layers || !step.depth.closed()) return false;
  const Step& inner = step.children.front();
  const auto* const call = std::get_if<Call>(&inner.node->is);
  return call != nullptr && call->to == Call::To::Constructor &&
         std::ranges::all_of(inner.children,
                             [](auto& field) { return field.rule == Rule::Layers; });
}

// Whether a proof term for the step can stand inside that of a call. Rocq types it before it looks
// at the goal, so the call's level must follow from the step's depth, as that is written.
bool fits_in(const Step& call, const Step& step) {
  if (step.rule == Rule::Layers) return fits_in(call, step.children.front());
  const Shape& shape = step.node->shape;
  if (step.rule != Rule::Node || !shape.is(Shape::Kind::Leaf) || !shape.codata->indices.empty()) {
    return false;
  }
  if (std::holds_alternative<combinators::Fixed>(step.node->is)) return true;
  const Call& outer = std::get<Call>(call.node->is);
  const bool is_layer = outer.to == Call::To::Constructor || outer.to == Call::To::Destructor;
  return std::holds_alternative<Call>(step.node->is) && !step.depth.has_atoms() &&
         !step.depth.constant() && (is_layer || step.depth == call.depth);
}

Proof as_proof(const Tactic& tactic) {
  return Proof::by(tactic);
}

Proof as_proof(Proof proof) {
  return proof;
}

// From a proof about a whole value, at one level, to the component that the step asks for.
Proof from_uniform(const Shape& actual, const Step& step, const Proof& proof,
                   const LeafInclusion& at_leaf) {
  const std::optional<Proof> included =
      inclusion(at(actual, step.path), asked_shape(step), at_leaf);
  if (!included && step.path.empty()) return proof;
  return by_lemma(rule("weaken"),
                  {along(step.path, "only_", included.value_or(Proof{rule("same")})), proof});
}

Term layer_lemma(const Call& call) {
  const core::Global& head = *call.head->global;
  const auto& constructors = head.codata->constructors;
  return name((call.to == Call::To::Constructor
                   ? constructors[head.position].name
                   : constructors.front().fields[head.position].name()) +
              "_productive");
}

// Simplifies destructors of constructors, in a measure that reads a declared type.
Tactic projections(const core::Definition& definition) {
  Tactics tactics;
  for (const core::Binding& arg : definition.args) {
    const core::Codata* const type = combinators::shape_of(arg.type).codata;
    if (type == nullptr || type->existing || type->constructors.size() != 1 ||
        !type->indices.empty() || type->existential) {
      continue;
    }
    for (const core::Binding& field : type->constructors.front().fields) {
      const Term equation = name(field.name() + "_" + type->constructors.front().name);
      tactics.push_back(run(chp::kArithmetic["project"], explicitly(equation)));
    }
  }
  return then(tactics);
}

class Certificate {
 public:
  Certificate(const GroupAnalysis& group, const Statements& statements, std::size_t dimension)
      : group_(group),
        statements_(statements),
        names_(statements.names()),
        dimension_(statements.member().dimensions[dimension]),
        derivation_(dimension_.derivation) {}

  Tactic tactic() { return prove(derivation_.root, {statements_, statements_.level()}); }

 private:
  Tactic prove(const Step& step, const SideConditions& side) { return term(step, side).tactic(); }

  Proof term(const Step& step, const SideConditions& side) {
    switch (step.rule) {
      case Rule::Unread:
        return {logic("I")};
      case Rule::Both:
        return by_lemma(rule("both")(along(step.path, "halves_", {rule("by_pair")}).term),
                        premises(step, side));
      case Rule::Rewrite:
        return rewritten(step, side);
      case Rule::Node:
        return std::visit([&](const auto& node) { return as_proof(prove(node, step, side)); },
                          step.node->is);
      default:
        return supposing_positive(step, side);
    }
  }

  std::vector<Proof> premises(const Step& step, const SideConditions& side) {
    return each_of(step.children, [&](const Step& child) { return Proof::by(prove(child, side)); });
  }

  // The premises of a call's lemma. One term takes Rocq half the time of a `refine` for each part.
  std::vector<Proof> arguments(const Step& call, const SideConditions& side) {
    return each_of(call.children, [&](const Step& child) {
      return fits_in(call, child) ? term(child, side) : Proof::by(prove(child, side));
    });
  }

  [[nodiscard]] Terms twins(const combinators::Local& local) const {
    return {names_.left(local), names_.right(local), names_.related(local)};
  }

  // The user sees a goal about their own terms, with no level in it.
  [[nodiscard]] Tactic about_data(Obligation kind, const Step& step,
                                  const SideConditions& side) const {
    side.use_all();
    return then({run(chp::kArithmetic["without"], statements_.level()),
                 obligation(kind, statements_.definition(), step.node->span)});
  }

  Proof rewritten(const Step& step, const SideConditions& side) {
    const Depth& shorter = step.children.front().depth;
    const auto lower = side.lowering(step.depth, shorter, side.write(shorter), step.node->span);
    const Proof included =
        inclusion(asked_shape(step), asked_shape(step), lower).value_or(Proof{rule("same")});
    return by_lemma(rule("weaken"), {along(step.path, "in_", included)})(premises(step, side));
  }

  Proof supposing_positive(const Step& step, const SideConditions& side) {
    if (is_superseded(step)) return term(step.children.front(), side);
    const Term positive = names_.unused("H'p" + std::to_string(++count_));
    const bool is_never = step.rule == Rule::Never ||
                          (step.rule == Rule::When && step.children.front().rule == Rule::Never &&
                           step.children.front().depth == step.depth);
    const SideConditions inner = side.given(step.depth, positive);
    Proof rest =
        is_never ? by_lemma(rule("never")(positive), {side.at_most(step.depth, 0, step.node->span)})
                 : term(step.children.front(), inner);
    if (step.rule == Rule::Layers && !inner.is_used()) return rest;
    if (step.rule != Rule::When && step.path.empty()) {
      return Proof::by(
          then({run(chp::kCases["layers"], untyped(layered(asked_shape(step))), positive),
                rest.tactic()}));
    }
    const Term how =
        step.rule == Rule::When ? rule("by_when") : rule("by_layers")(layered(asked_shape(step)));
    // The rest waits for a second step, in which the depth is known.
    return Proof::by(then({refine(rule("guard")(along(step.path, "guard_", {how}).term, hole())),
                           intros({positive}), rest.tactic()}));
  }

  static Proof prove(const combinators::Fixed& /*node*/, const Step& step,
                     const SideConditions& /*side*/) {
    if (step.node->shape.is(Shape::Kind::Leaf)) return {rule("fixed")(layered(step.node->shape))};
    return {rule("unchanged")(along(step.path, "equal_", {reflexive(asked_shape(step))}).term)};
  }

  Proof prove(const combinators::Use& use, const Step& step, const SideConditions& side) {
    const productivity::Location* location = &step.locations.front();
    for (const Side each : step.path) location = &location->parts[each == Side::First ? 0 : 1];
    const Span& span = step.node->span;
    const Depth provided = provided_depth(*location, derivation_.inputs);
    const Term hypothesis = names_.related(*use.local);
    const std::optional<Proof> read = side.is_read(*location, derivation_, span);
    if (step.node->shape.is(Shape::Kind::Leaf) && location->shape.is(Shape::Kind::Leaf) && !read &&
        (step.depth.has_atoms() || step.depth != provided)) {
      return by_lemma(rule("down")(layered(location->shape), hypothesis),
                      {side.at_most(step.depth, provided, span)});
    }
    std::optional<Proof> included = inclusion(location->shape, asked_shape(step),
                                              side.lowering(step.depth, provided, hole(), span));
    const Proof same{rule("same")};
    if (read) included = by_lemma(rule("from_when"), {*read, included.value_or(same)});
    if (!included && step.path.empty()) return Proof::by(exact(hypothesis));
    return by_lemma(rule("weaken"),
                    {along(step.path, "only_", included.value_or(same)), {hypothesis}});
  }

  Tactic prove(const combinators::Replaced& replaced, const Step& step,
               const SideConditions& side) {
    const Shape& shape = step.node->shape;
    const core::Term* form = step.node->form.get();
    while (form->is(core::Kind::Annotated)) form = form->parts.front().get();
    const core::Term& mark = *form;
    if (combinators::is_by_equation(mark)) {
      const Tactic agree =
          agree_by_equation(mark.parts[1], mark.parts[2]->parts[1], statements_.analysis())
              .tactic();
      return then_each(run(kAuxiliary["rewrite_with"], untyped(layered(shape))),
                       {agree, agree, prove(step.children[0], side)});
    }
    const Tactic equal = replaced.reason == core::Combinator::Commute
                             ? run(chp::kRefined["commute"])
                             : run(chp::kRefined["unfold_with"], untyped(layered(shape)),
                                   untyped(name(shape.codata->name + "_view_upto")));
    return then({equal.at(step.node->span), prove(step.children[0], side)});
  }

  Tactic prove(const combinators::RuledOut& node, const Step& step, const SideConditions& side) {
    return then({refutation(*node.subject), about_data(Obligation::Hypothesis, step, side)});
  }

  Tactic prove(const combinators::Read& read, const Step& step, const SideConditions& side) {
    const Tactic value = prove(step.children[0], side);
    const Tactic body = prove(step.children[1], side);
    return then_each(run(chp::kCases["read"]),
                     {value, then({intros({near(read.variable), token("?")}), body})});
  }

  Tactic prove(const combinators::Share& share, const Step& step, const SideConditions& side) {
    const productivity::Demands demands =
        each_of(inputs_of(step.locations.front()),
                [&](std::size_t input) { return derivation_.inputs[input].provided; });
    const Term read = relation(share.local->shape, demands,
                               [&](const Depth& depth) { return side.write(depth); });
    const Tactic value = prove(step.children[0], side);
    const Tactic body = prove(step.children[1], side);
    return then_each(run(chp::kCases["share"], untyped(read)),
                     {value, then({intros(twins(*share.local)), body})});
  }

  Tactic prove(const combinators::Elements& /*node*/, const Step& step,
               const SideConditions& side) {
    Proof list{rule("list_nil")};
    const std::vector<Proof> items = premises(step, side);
    for (const Proof& item : Reversed(items)) list = by_lemma(rule("list_cons"), {item, list});
    return list.tactic();
  }

  Tactic prove(const combinators::Tuple& /*node*/, const Step& step, const SideConditions& side) {
    return by_lemma(rule(step.path.front() == Side::First ? "pair_fst" : "pair_snd"),
                    premises(step, side))
        .tactic();
  }

  Tactic prove(const combinators::Project& projection, const Step& step,
               const SideConditions& side) {
    return then({run(chp::kCases[projection.side == Side::First ? "of_fst" : "of_snd"]),
                 prove(step.children[0], side)});
  }

  Tactic prove(const combinators::Lambda& function, const Step& step, const SideConditions& side) {
    const Shape& shape = asked_shape(step);
    const Term lemma = shape.is_data()           ? chp::kExtensionality["functions"]
                       : shape.instance_args > 0 ? kDependent["function"]
                                                 : rule("function")(holes(3));
    return then(
        {refine(lemma(hole())), intros({near(function.variable)}), prove(step.children[0], side)});
  }

  Tactic prove(const combinators::Apply& /*node*/, const Step& step, const SideConditions& side) {
    const Term whole = relation(step.node->shape, side.mirrored(step.depth));
    const Tactic to_function =
        step.children[0].node->shape.instance_args > 0
            ? run(kDependent["applied"], untyped(fun({binder(hole())}, whole)))
            : run(chp::kCases["applied"]);
    Tactic applied = then({to_function, prove(step.children[0], side)});
    if (step.path.empty()) return applied;
    return by_lemma(rule("weaken")(tuple({assignment("R", whole)})),
                    {along(step.path, "only_", {rule("same")}), Proof::by(applied)})
        .tactic();
  }

  // Rocq's own match on what does not vary leads each case to a row, whose number picks the proof.
  Tactic prove(const combinators::Cases& cases, const Step& step, const SideConditions& side) {
    const Tactic split = split_subjects(step, statements_, derivation_, side);
    std::vector<GoalRow> rows;
    for (const Step& row : step.children) {
      const Term mark = chp::kForm["cbranch"](numeral(std::ssize(rows)), hole());
      const Tactic proof = prove(row, side.in_row(*cases.term, rows.size()));
      rows.push_back({hole()(mark, hole()), then({run(chp::kCases["enter"]), proof})});
    }
    if (statements_.definition().proof) rows.push_back({hole(), {}});
    const bool is_structural = group_.rule == GroupAnalysis::Rule::Structural;
    Tactic to_rows = run(is_structural    ? chp::kCases["on_structure"]
                         : group_.refined ? chp::kRefined["on_data"]
                                          : chp::kCases["on_data"]);
    // The quick way gives no branch its conditions, and works on booleans only.
    if (cases.is_chain() && !is_structural && !group_.refined &&
        conditions(group_, statements_.member()).empty()) {
      to_rows = first({run(LibraryFile{"CHP.Certificate.Tests"}["on_tests"]), to_rows});
    }
    return then({split, to_rows, by_goal(std::move(rows))});
  }

  Tactic prove(const Builtin& builtin, const Step& step, const SideConditions& side) {
    const bool is_raised = step.result_depth != step.depth;
    const Term result_depth = is_raised ? side.write(step.result_depth) : side.mirrored(step.depth);
    const Terms relations = each_of(builtin.variables, [&](const Builtin::Variable& variable) {
      return relation(variable.shape,
                      variable.in_result ? result_depth : side.write(step.other_depth));
    });
    std::vector<Proof> arguments;
    for (const Builtin::Premise& premise : builtin.premises) {
      Tactics tactics;
      for (const Builtin::Parameter& parameter : premise.parameters) {
        const LocalPtr& local = parameter.local;
        tactics.push_back(refine(local ? rule("on_codata")(holes(5)) : rule("on_data")(holes(4))));
        tactics.push_back(intros(local ? twins(*local) : Terms{token("?")}));
      }
      tactics.push_back(prove(step.children[arguments.size()], side));
      arguments.push_back(Proof::by(then(tactics)));
    }
    const LeafInclusion lower =
        is_raised ? side.lowering(step.depth, step.result_depth, hole(), step.node->span)
                  : same_level;
    const Proof proof = by_lemma(parametricity(*builtin.function)(relations), arguments);
    return from_uniform(builtin.result, step, proof, lower).tactic();
  }

  Proof prove(const Call& call, const Step& step, const SideConditions& side) {
    if (call.definition != nullptr) return call_definition(call, step, side);
    // The goal gives the level, unless it asks only for data.
    const Term level = at(call.result, step.path).has_codata() ? hole() : number(0);
    const bool has_level = call.to != Call::To::Destructor || !call.result.is_data();
    const Term lemma = call.to == Call::To::Assumed
                           ? statements_.assumed_name(*call.assumed)(
                                 level, holes(call.arguments.size() + step.children.size()))
                           : layer_lemma(call)(has_level ? level : Term());
    return from_uniform(call.result, step, by_lemma(lemma, arguments(step, side)), same_level);
  }

  Proof call_definition(const Call& call, const Step& step, const SideConditions& side) {
    const bool is_ranked =
        call.to == Call::To::Member && group_.rule == GroupAnalysis::Rule::Ranked;
    Proof proof = is_ranked ? by_induction(call, step, side) : by_productivity(call, step, side);
    if (const auto included =
            inclusion(at(call.result, step.path), asked_shape(step), same_level)) {
      return by_lemma(rule("weaken"), {along(step.path, "in_", *included), proof});
    }
    const core::Codata* const type = call.result.codata;
    if (type == nullptr || type->indices.empty()) return proof;
    return Proof::by(
        then({run(chp::kSplit["reindex"], untyped(name(type->name + "_upto"))), proof.tactic()}));
  }

  Proof by_productivity(const Call& call, const Step& step, const SideConditions& side) {
    const core::Definition& callee = *call.definition;
    const bool is_by_hand = callee.demand_lemma && call.to != Call::To::Member;
    Term lemma = explicitly(name(callee.name + (is_by_hand ? "_stated" : "_productive")));
    std::vector<Proof> hypotheses = hypotheses_of(call, step, side);
    if (call.to == Call::To::Member && is_bounded_by_fuel(group_)) {
      lemma = explicitly(name(bounded_lemma(callee)))(fuel());
      hypotheses.insert(hypotheses.begin(), Proof::by(about_data(Obligation::Measure, step, side)));
    }
    const Terms variables = holes(callee.params.size() + callee.args.size() + step.children.size());
    Proof proof = conjunct(step.path, by_lemma(lemma(variables), hypotheses));
    if (at(call.result, step.path).has_codata()) proof.term = proof.term(hole());
    return proof(arguments(step, side));
  }

  Proof by_induction(const Call& call, const Step& step, const SideConditions& side) {
    const core::Definition& callee = *call.definition;
    const Depth& depth = derivation_.calls[step.member_call].access.depth;
    if (is_contraction(group_)) {
      return by_lemma(induction_hypothesis(callee)(side.mirrored(depth)),
                      {has_lower_rank(call, step, side)});
    }
    const std::size_t params = group_.shares_params ? 0 : callee.params.size();
    const Term known =
        induction_hypothesis(callee)(holes(params + callee.args.size() + step.children.size()));
    const Proof lemma = conjunct(step.path, by_lemma(known, hypotheses_of(call, step, side)));
    Proof inputs{logic("I")};
    for (const Proof& premise : premises(step, side)) {
      inputs = by_lemma(logic("conj"), {inputs, premise});
    }
    return lemma({{side.mirrored(depth)}, inputs, has_lower_rank(call, step, side)});
  }

  std::vector<Proof> hypotheses_of(const Call& call, const Step& step, const SideConditions& side) {
    std::vector<Proof> proofs;
    for (std::size_t i = 0; i < hypothesis_count(*call.definition); ++i) {
      const bool is_followed = i < call.witnesses.size() && call.witnesses[i].body;
      proofs.push_back(Proof::by(is_followed ? witness(call.witnesses[i], step.witnesses[i], side)
                                             : about_data(Obligation::Hypothesis, step, side)));
    }
    return proofs;
  }

  Tactic witness(const combinators::Witness& function, const Step& body,
                 const SideConditions& side) {
    const Term level = names_.unused("level'" + std::to_string(++count_));
    Terms values;
    Terms related;
    for (const LocalPtr& parameter : function.parameters) {
      values = parameter ? terms(values, names_.left(*parameter), names_.right(*parameter))
                         : terms(values, token("?"));
      if (parameter) related.push_back(names_.related(*parameter));
    }
    return then({intros(terms(level, values, related)), prove(body, side.at(level))});
  }

  // A recursive call is in an earlier round, or in the same round with a smaller measure.
  Proof has_lower_rank(const Call& call, const Step& step, const SideConditions& side) {
    const productivity::MemberCall& made = derivation_.calls[step.member_call];
    const core::Definition& caller = statements_.definition();
    const core::Definition& callee = *call.definition;
    const Depth round =
        group_.member(callee).dimensions[made.component].round.at(made.access.depth);
    // The rounds of a call whose level has atoms are compared as the goal has them.
    const auto compare = [&](const Depth& low) {
      return made.access.depth.has_atoms() ? side.left_open(step.node->span)
                                           : side.at_most(low, dimension_.round, step.node->span);
    };
    if (is_contraction(group_)) return compare(succ(round));
    if (std::ranges::count(group_.measured, &made) == 0) {
      return by_lemma(logic("or_introl"), {compare(succ(round))});
    }
    Proof falls =
        Proof::by(then({projections(caller), about_data(Obligation::Measure, step, side)}));
    if (caller.until && callee.until && !caller.bound == !callee.bound) {
      const Term lemma =
          caller.bound ? chp::kSearch["least_within_falls"] : chp::kUnbounded["least_falls"];
      falls = Proof::by(by_lemma(lemma, {falls, falls, falls}).tactic());
    }
    return by_lemma(logic("or_intror"), {by_lemma(logic("conj"), {compare(round), falls})});
  }

  const GroupAnalysis& group_;
  const Statements& statements_;
  const LocalNames& names_;
  const productivity::Dimension& dimension_;
  const productivity::Derivation& derivation_;
  std::size_t count_ = 0;  // Of the names that it has made.
};

}  // namespace

Tactic certificate(const GroupAnalysis& group, const Statements& statements,
                   std::size_t dimension) {
  return Certificate(group, statements, dimension).tactic();
}

Term induction_hypothesis(const core::Definition& member) {
  return name(internal_name(member, "so_far"));
}

bool is_contraction(const GroupAnalysis& group) {
  const productivity::Member& first = group.members.front();
  const productivity::Dimension& result = first.dimensions.front();
  return group.group.recursive && group.members.size() == 1 && first.definition->args.empty() &&
         (group.shares_params || first.definition->params.empty()) &&
         hypothesis_count(*first.definition) == 0 && group.measured.empty() &&
         result.path.empty() && result.shape.is(Shape::Kind::Leaf) &&
         result.round == Depth::level() && group.pace == 1 && group.lead == 0;
}

bool is_bounded_by_fuel(const GroupAnalysis& group) {
  return group.rule == GroupAnalysis::Rule::Structural &&
         std::ranges::all_of(group.members, [](const productivity::Member& member) {
           const LocalPtr& arg = member.form.args[*member.definition->structural];
           return arg && arg->shape.is(Shape::Kind::List);
         });
}

Term fuel() {
  return name("fuel'left");
}

std::string bounded_lemma(const core::Definition& member) {
  return internal_name(member, "bounded");
}

}  // namespace cocogen::rocq
