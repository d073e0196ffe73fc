#include "rocq/arithmetic.hpp"
#include "rocq/certificate.hpp"
#include "rocq/definitions.hpp"
#include "rocq/knot.hpp"
#include "text/reversed.hpp"

// A member's claim is written twice: from the library's combinators, which bring the laws that the
// fixed point theorem needs, and plainly, for its certificate. The two are convertible.
namespace cocogen::rocq {
namespace {

using Environment = Phrases::Environment;
using productivity::Amount;

constexpr DiagnosticKind kPartialExistential{"partial-existential", Outcome::BadInput};

Code claim(const char* name) {
  return chp(std::string("Fixpoint.Claim.") + name);
}

Code measure_of(const Knot& knot, const Phrases& phrases) {
  return knot.group().measured.empty() ? number(0) : phrases.measure();
}

Code result_claim(const Knot& knot, const Phrases& phrases, const Shape& shape,
                  const typing::TermPtr& type, std::size_t& dimension) {
  if (shape.is(Shape::Kind::Pair)) {
    const std::vector<typing::TermPtr> parts = written_parts(shape, type);
    const Code first = result_claim(knot, phrases, shape.parts[0], parts[0], dimension);
    return call(claim("components"),
                {first, result_claim(knot, phrases, shape.parts[1], parts[1], dimension)});
  }
  const productivity::GroupAnalysis& group = knot.group();
  const Amount& round = phrases.member().dimensions[dimension].round;
  const Amount bound =
      Amount::of(Amount::Kind::Add,
                 {Amount::of(Amount::Kind::Mul, {group.pace, Amount::level()}), group.lead});
  const Code in_time =
      call(chp("Certificate.Demand.always"),
           {reflected(round).value_or(""), reflected(bound).value_or(""), "Logic.eq_refl"});
  return call(claim("result"), {number(group.pace),
                                number(group.lead),
                                space(shape, type, phrases.definition().facts),
                                number(static_cast<long long>(dimension++)),
                                fun({phrases.level()}, phrases.print(round)),
                                {"\n", in_time}});
}

Code reading(const Phrases& phrases, std::size_t arg) {
  const productivity::Member& member = phrases.member();
  const Shape& shape = member.form.args[arg]->shape;
  std::vector<Code> rows;
  for (std::size_t dimension = 0; dimension < member.dimensions.size(); ++dimension) {
    const productivity::Needs& needs = member.summary[dimension][arg];
    const Code read =
        relation(shape, needs, [&](const Amount& amount) { return phrases.print(amount); });
    const Code one =
        call(chp("Certificate.Reading.Reading"),
             {phrases.print(phrases.definition().args[arg].written), fun({phrases.level()}, read),
              fun({phrases.level()}, reflexive(shape, needs))});
    if (member.dimensions.size() == 1) return fun({"_"}, one);
    const bool is_last = dimension + 1 == member.dimensions.size();
    rows.push_back({"| ", is_last ? "_" : number(static_cast<long long>(dimension)), " => ", one});
  }
  const Code name = member.terms->fresh("dimension", 0);
  return fun({binder(name, "Datatypes.nat")}, {"match ", name, " with\n", lines(rows), "\nend"});
}

Code member_claim(const Knot& knot, std::size_t index, Diagnostics& diagnostics) {
  const Phrases& phrases = knot.members()[index];
  const typing::Definition& definition = phrases.definition();
  std::size_t dimension = 0;
  Code code = result_claim(knot, phrases, phrases.result(), definition.written_result, dimension);
  if (!knot.group().measured.empty())
    code = call(claim("measured"), {phrases.measure(), {"\n", code}});

  std::optional<Code> always = total(phrases.result());
  const std::vector<Code> hypotheses = phrases.hypotheses();
  if (!always && !hypotheses.empty()) {
    diagnostics.report({kPartialExistential, definition.source->name.span,
                        "`" + definition.name +
                            "` has hypotheses or a domain, but its type has an existential field",
                        "a value of such a type is built from the proof that it is productive, so "
                        "that proof cannot be conditional; make the definition total"});
  }
  for (const Code& hypothesis : Reversed(hypotheses)) {
    code = call(claim("assuming"), {hypothesis, always.value_or(""), {"\n", code}});
    always = chp("Level.Spaces.restricted_total");
  }
  const std::vector<Code> binders = phrases.arg_binders();
  for (std::size_t arg = binders.size(); arg-- > 0;) {
    code = phrases.member().form.args[arg]
               ? call(chp("Certificate.Reading.reads"), {reading(phrases, arg), {"\n", code}})
               : call(claim("all"), {fun({binders[arg]}, {"\n", code})});
  }
  const std::vector<Code> params = knot.own_params(index, Phrases::Params::Explicit);
  for (const Code& param : Reversed(params)) code = call(claim("all"), {fun({param}, code)});
  return code;
}

Code plain_claim(const Knot& knot, std::size_t index) {
  const Phrases& phrases = knot.members()[index];
  const combinators::Terms& terms = *phrases.member().terms;
  const Code due = terms.fresh("due", 0);
  const Code left = terms.fresh("one", 0);
  const Code right = terms.fresh("other", 0);
  const auto for_dimension = [&](std::size_t dimension) {
    Code inputs = "Logic.True";
    for (const Code& premise : phrases.premises(dimension))
      inputs = {parens(inputs), " /\\ ", premise};
    const Code rank = words({due, phrases.print(phrases.member().dimensions[dimension].round),
                             measure_of(knot, phrases)});
    const auto value = [&](const Code& function, Environment side) {
      return call(function, knot.own_param_names(index) + phrases.arg_names(side));
    };
    return forall(
        {binder(phrases.level(), "Datatypes.nat")},
        implies({inputs, rank}, phrases.conclusion(dimension, value(left, Environment::Left),
                                                   value(right, Environment::Right))));
  };
  return define(
      "Local Definition",
      words({phrases.named("'known"), words(knot.shared_binders()), binder(due, claim("ranks")),
             binder(words({left, right}), knot.type(index))}),
      "Prop",
      forall(knot.own_params(index, Phrases::Params::Explicit) + phrases.paired_binders(),
             implies(phrases.hypotheses(), phrases.over_dimensions(conjunction, for_dimension))));
}

Code known(const Knot& knot, std::size_t index, const char* ranks, const Code& left,
           const Code& right) {
  const Code name{"@", knot.members()[index].name(), "'known"};
  return words({name, words(knot.shared_names()), call(claim(ranks), {"round'now", "measure'now"}),
                left, right});
}

Code step_lemma(const Knot& knot, std::size_t index) {
  const Phrases& phrases = knot.members()[index];
  const Knot::ForMember left = [&](std::size_t i) { return knot.members()[i].name() + "'left"; };
  const Knot::ForMember right = [&](std::size_t i) { return knot.members()[i].name() + "'right"; };
  std::vector<Code> binders =
      knot.shared_binders() + std::vector<Code>{"(round'now measure'now : Datatypes.nat)"};
  for (const std::size_t callee : knot.callees(index)) {
    binders.push_back({"\n", binder(words({left(callee), right(callee)}), knot.type(callee))});
    binders.push_back({"\n", binder(Certificate::known(knot.members()[callee].definition()),
                                    known(knot, callee, "below", left(callee), right(callee)))});
  }

  const auto form = [&](const Knot::ForMember& callee, Environment side) {
    return call(knot.generating(index, "'form", callee),
                knot.own_param_names(index) + phrases.arg_names(side));
  };
  Code inputs = "_";
  for (const Code& name : phrases.premise_names()) inputs = {"[", inputs, " ", name, "]"};
  const auto for_dimension = [&](std::size_t dimension) {
    return then({intros({phrases.level(), inputs, "[<- <-]"}),
                 words({chp("Tactics.Cases.in_form"), form(left, Environment::Left),
                        form(right, Environment::Right)}),
                 open_form(phrases), Certificate(knot.group(), phrases, dimension).tactic()});
  };
  const Code variables =
      intros(knot.own_param_names(index) + phrases.paired_names() + phrases.hypothesis_names());
  const Code proof = phrases.prove_dimensions(for_dimension);
  return prove("Local Lemma", words({phrases.named("'step"), words(binders).indented()}),
               Code{"\n", known(knot, index, "exactly", knot.generating(index, "F", left),
                                knot.generating(index, "F", right))}
                   .indented(),
               variables.empty()
                   ? with_user_proof(proof, phrases.definition())
                   : Code{variables, ".\n", with_user_proof(proof, phrases.definition())})
      .at(phrases.definition().source->name.span);
}

Code advances_lemma(const Knot& knot) {
  const Knot::ForMember so_far = [&](std::size_t i) { return knot.claim_part(i, "so_far'all"); };
  const Code steps = knot.tree(
      [](const Code& left, const Code& right) {
        return then_each(refine({call(chp("Certificate.Solution.both_hold"), holes(2))}),
                         {left, right});
      },
      [&](std::size_t index) {
        std::vector<Code> arguments =
            knot.shared_names() + std::vector<Code>{"round'now", "measure'now"};
        for (const std::size_t callee : knot.callees(index)) {
          arguments = std::move(arguments) + std::vector<Code>{knot.project(callee, "left'all"),
                                                               knot.project(callee, "right'all"),
                                                               so_far(callee)};
        }
        return Code{"exact ", call({"@", knot.members()[index].name(), "'step"}, arguments)};
      });
  return prove("Local Lemma", knot.head("'advances"),
               words({chp("Fixpoint.Knot.advances"), knot.use("'claim"), knot.use("'F")}),
               {"intros round'now measure'now left'all right'all so_far'all.\n", steps, "."});
}

}  // namespace

std::vector<Code> certify(const Knot& knot, Diagnostics& diagnostics) {
  std::vector<Code> sentences;
  const std::size_t count = knot.members().size();
  for (std::size_t index = 0; index < count; ++index) sentences.push_back(plain_claim(knot, index));
  for (std::size_t index = 0; index < count; ++index) sentences.push_back(step_lemma(knot, index));
  // Each part of a group's claim has a name, so that no proof about one member holds them all.
  std::size_t parts = 2 * count - 1;
  const auto named = [&](const Code& value, bool is_pair) {
    const std::string number = --parts == 0 ? "" : std::to_string(parts);
    Code type;
    if (is_pair) {
      sentences.push_back(define("Local Definition", knot.head("'space" + number), {},
                                 words({chp("Certificate.Solution.space_of"), value})));
      type = words({claim("claim"), "_ _", knot.use("'space" + number)});
    }
    sentences.push_back(define("Local Definition", knot.head("'claim" + number), type, value));
    return knot.use("'claim" + number);
  };
  std::ignore = knot.tree(
      [&](const Code& left, const Code& right) {
        return named(call(claim("members"), {left, right}), true);
      },
      [&](std::size_t index) { return named(member_claim(knot, index, diagnostics), false); });
  sentences.push_back(advances_lemma(knot));
  return sentences;
}

}  // namespace cocogen::rocq
