#include "rocq/paper/fixed_point.hpp"

#include <algorithm>

#include "rocq/generating.hpp"
#include "rocq/lemmas.hpp"
#include "rocq/paper/counterparts.hpp"
#include "rocq/paper/notation.hpp"
#include "rocq/paper/tuples.hpp"
#include "rocq/written.hpp"
#include "seeds/find.hpp"
#include "text/reversed.hpp"

namespace cocogen::rocq::paper {

using namespace gallina;  // NOLINT(google-build-using-namespace)

FixedPoint::FixedPoint(const productivity::GroupAnalysis& group,
                       const productivity::Analysis& analysis, Vocabulary& words)
    : knot_(group, analysis), words_(words), form_(generating_form(group, analysis, words)) {
  for (const productivity::Member& member : group.members) {
    const core::Definition& own = *member.definition;
    const core::TermPtr known = member.seed ? member.seed : own.seed;
    seeds_.push_back(known ? known : seeds::find(own, group.group));
    if (!seeds_.back()) throw Inexpressible{"a fixed point with no `seed` to start from", own.span};
  }
}

bool FixedPoint::is_direct() const {
  const std::vector<bool>& fixed = form_.recursion.fixed;
  return knot_.members().size() == 1 && std::ranges::is_sorted(fixed, std::greater()) &&
         (!is_second_order() || args(0, false).size() == 1);
}

Binders FixedPoint::args(std::size_t member, bool fixed) const {
  Binders found;
  const Binders all = knot_.members()[member].declared_args();
  for (std::size_t arg = 0; arg < all.size(); ++arg) {
    if (form_.recursion.is_fixed(arg) == fixed) found.push_back(all[arg]);
  }
  return found;
}

Binders FixedPoint::explicit_args(std::size_t member, bool fixed) const {
  return each_of(args(member, fixed),
                 [](const Binder& each) { return binder(each.names, each.type); });
}

Binders FixedPoint::outer() const {
  return binders(knot_.members().front().params(), args(0, true));
}

Term FixedPoint::at_outer(const std::string& generated) const {
  const Binders all = outer();
  const auto is_implicit = [](const Binder& each) { return each.mode == Binder::Mode::Implicit; };
  const Term head = name(generated);
  return (std::ranges::any_of(all, is_implicit) ? explicitly(head) : head)(names_of(all));
}

std::string FixedPoint::fixed_point_name() const {
  return is_direct() ? knot_.members().front().name() : knot_.name("knot");
}

Term FixedPoint::theorem(const std::string& suffix) {
  const char* const stem = is_second_order()  ? "cfixpoint2"
                           : form_.rounds > 1 ? "cfixpoint_rounds"
                                              : "cfixpoint";
  return words_[stem + suffix];
}

Term FixedPoint::carrier() {
  return is_second_order() ? function_type(form_.signature.input(), form_.value, words_)
                           : words_["sem"](ctt_term(form_.value, words_));
}

Term FixedPoint::packed_members(const std::function<Term(std::size_t, const Terms&)>& member) {
  if (!is_second_order()) {
    Terms all;
    for (std::size_t i = 0; i < knot_.members().size(); ++i) {
      all.push_back(fun(explicit_args(i, false), member(i, knot_.members()[i].arg_names())));
    }
    return packed(all);
  }
  words_.forget_fresh();
  const Term x = name(words_.fresh("x"));
  const Terms inputs = unpacked(x, args(0, false).size());
  Terms arguments = knot_.members().front().arg_names();
  for (std::size_t arg = 0, next = 0; arg < arguments.size(); ++arg) {
    if (!form_.recursion.is_fixed(arg)) arguments[arg] = inputs[next++];
  }
  return fun({binder(x)}, member(0, arguments));
}

Term FixedPoint::member_of(const Term& all, std::size_t member) const {
  const Terms changing = names_of(args(member, false));
  if (is_second_order()) return all(packed(changing));
  return unpacked(all, knot_.members().size())[member](changing);
}

Term FixedPoint::at_member(const Term& equation, std::size_t member) {
  if (knot_.members().size() == 1 && args(0, false).empty()) return equation;
  const Term all = name("the'all");
  return logic("f_equal")(fun({binder(all, carrier())}, member_of(all, member)), equation);
}

Sentence FixedPoint::sameness(std::size_t member) {
  const Statements& own = knot_.members()[member];
  const Term self = name(knot_.name("self"));
  const Binders fixed = explicit_args(0, true);
  const Term all = self(names_of(fixed));
  const Knot::ForMember callee = [&](std::size_t i) {
    return fun(knot_.members()[i].args(), member_of(all, i));
  };
  const Term statement = equals(member_of(at_outer(knot_.name("form"))(all), member),
                                knot_.generating(member, callee)(own.arg_names()));
  return prove(
      "Local Lemma",
      {internal_name(own.definition(), "same"),
       binders(own.params(), binder(self, forall(fixed, carrier())), own.args()), statement},
      {step(exact(logic("eq_refl")))});
}

Sentence FixedPoint::seed() {
  const Term value = packed_members([&](std::size_t i, const Terms& all) {
    const Statements& own = knot_.members()[i];
    const Term start = ascribed(written(seeds_[i]), own.result_type());
    return is_second_order() ? fun(own.args(), start)(all) : start;
  });
  const Term ctt = ctt_term(form_.value, words_);
  const Term whole =
      is_second_order()
          ? words_["expC"](words_["sem"](ctt_term(form_.signature.input(), words_)), ctt)
          : ctt;
  return define("Local Definition", {knot_.name("seed"), outer(), words_["Seed"](whole), value});
}

Sentences FixedPoint::obligation() {
  Term given;
  Term proof;
  if (is_second_order()) {
    words_.forget_fresh();
    given = rate_of(knot_.members().front(), 0, form_.signature, words_).productivity;
    proof = words_["so_productive_within"](second_order_principles(form_.arrow, words_), holes(2));
  } else {
    proof = first_order_principles(form_.arrow, words_);
    if (form_.rounds > 1) {
      given = number(form_.rounds);
      proof = words_["productive_iter"](proof);
    }
    proof = words_["productive_within"](proof, hole());
  }
  const Term start = tuple({assignment("start", at_outer(knot_.name("seed")))});
  const Term type =
      is_direct() ? forall(args(0, false), knot_.members().front().result_type()) : carrier();
  const Clause clause{fixed_point_name(), outer(), type,
                      theorem("")(start, given, at_outer(knot_.name("form")), hole())};
  return {define(is_direct() ? "Program Definition" : "Local Program Definition", clause),
          next_obligation(
              {step(then({intros(names_of(outer())), refine(proof), run(words_["inclusion"])}))})};
}

Sentences FixedPoint::definitions() {
  const std::size_t count = knot_.members().size();
  const Term type = is_second_order() ? implies({tuple({carrier()})}, carrier())
                                      : function_type(form_.value, form_.value, words_);
  const Term form = (is_second_order() ? second_order : first_order)(form_.arrow, words_);
  Sentences all{define("Definition", {knot_.name("form"), outer(), type, form})};
  // Conversion is to open these first, and never the definitions that the bodies call.
  Terms opened{name(knot_.name("form"))};
  for (const Statements& member : knot_.members()) opened.push_back(name(member.name() + "F"));
  all.push_back(command("Local Strategy expand", {bracketed("[", "", "]", opened)}));
  for (std::size_t i = 0; i < count; ++i) all.push_back(sameness(i));

  const std::string theorem = is_second_order() ? "second-order"
                              : form_.rounds > 1
                                  ? "1/" + std::to_string(form_.rounds) + "-productive"
                                  : "1-productive";
  all = sentences(all, seed(), comment("By the " + theorem + " fixed point theorem."), obligation(),
                  fixed_lemma());
  for (std::size_t i = 0; i < count && !is_direct(); ++i) {
    const Statements& member = knot_.members()[i];
    all.push_back(
        define("Definition", {member.name(), binders(member.params(), member.declared_args()),
                              member.result_type(), member_of(at_outer(fixed_point_name()), i)}));
  }
  return all;
}

Sentence FixedPoint::fixed_lemma() {
  const Term fixed = at_outer(fixed_point_name());
  const Term statement =
      explicitly(logic("eq"))(carrier(), at_outer(knot_.name("form"))(fixed), fixed);
  const Term proof = theorem("_fix")(holes(form_.rounds > 1 || is_second_order() ? 3 : 2));
  return prove("Local Lemma", {knot_.name("fixed"), outer(), statement}, {step(exact(proof))});
}

Sentences FixedPoint::equation(std::size_t member) {
  const Statements& own = knot_.members()[member];
  // The two bodies were compared on a variable. On the fixed point itself, conversion could run it.
  const Term solution = explicitly(name(fixed_point_name()))(own.param_names());
  const Term same = explicitly(name(internal_name(own.definition(), "same")))(
      own.param_names(), solution, own.arg_names());
  const Term proof =
      logic("eq_trans")(logic("eq_sym")(at_member(at_outer(knot_.name("fixed")), member)), same);
  Interface scratch;
  add_equation(own, then({intros(terms(own.param_names(), own.arg_names())), exact(proof)}),
               scratch);
  return scratch.take().impl;
}

Tactic FixedPoint::uniqueness(std::size_t member) {
  const Statements& own = knot_.members()[member];
  const Term bundle = name("candidates'");
  const auto named = [&](std::size_t i, std::string_view role) {
    return name(internal_name(knot_.members()[i].definition(), role));
  };
  const Knot::ForMember holds = [&](std::size_t i) { return named(i, "holds"); };
  const Knot::ForMember candidate = [&](std::size_t i) {
    return is_bundled(knot_) ? knot_.project(i, bundle) : named(i, "candidate");
  };
  Terms given;
  Terms premises;
  Terms equations;
  for (std::size_t i = 0; i < knot_.members().size(); ++i) {
    given.push_back(candidate(i));
    premises.push_back(holds(i));
    equations.push_back(logic("eq_sym")(holds(i)(knot_.members()[i].arg_names())));
    const Terms changing = names_of(args(i, false));
    for (const Term& arg : Reversed(changing)) {
      equations.back() = chp::kExtensionality["functions"](fun({binder(arg)}, equations.back()));
    }
  }
  if (is_bundled(knot_)) {
    const Join both = [](const Term& left, const Term& right) {
      return cases_pattern({{left, right}});
    };
    given = {bundle};
    premises = {knot_.fold(both, holds)};
  }
  const Term other =
      packed_members([&](std::size_t i, const Terms& all) { return candidate(i)(all); });
  const Terms arguments = terms(form_.rounds > 1 || is_second_order() ? hole() : Term(),
                                at_outer(knot_.name("form")), hole(), other);
  const Term start = tuple({assignment("start", at_outer(knot_.name("seed")))});
  const Term proof =
      is_second_order()
          ? words_["cfixpoint2_unique_at"](
                start, arguments,
                packed_members([&](std::size_t i, const Terms& all) { return holds(i)(all); }),
                packed(names_of(args(0, false))))
          : at_member(theorem("_unique")(start, arguments,
                                         nested(equations, logic("f_equal2")(datatypes("pair")))),
                      member);
  return then({intros(terms(own.param_names(), given, premises, own.arg_names())), exact(proof)});
}

Tactic FixedPoint::productivity() {
  const Statements& own = knot_.members().front();
  words_.forget_fresh();
  const Rate rate = rate_of(own, 0, form_.signature, words_);
  const Term function = ascribed(at_outer(fixed_point_name()), carrier());
  const Term lemma = ascribed(words_["cfixpoint2_productive"](holes(3), rate.stable),
                              words_["productive"](rate.productivity, function));
  return to_levels(own, form_.signature, lemma, words_);
}

}  // namespace cocogen::rocq::paper
