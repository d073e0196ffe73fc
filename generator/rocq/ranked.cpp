#include <algorithm>

#include "rocq/certificate.hpp"
#include "rocq/definitions.hpp"
#include "rocq/knot.hpp"
#include "typing/guard.hpp"
#include "typing/print.hpp"
#include "typing/seed.hpp"

namespace cocogen::rocq {
namespace {

constexpr DiagnosticKind kNoSeed{"no-seed", Outcome::BadInput};

// In a larger group, `f_unique` takes all candidates as one value, or the group's lemmas would grow
// with the square of its size.
constexpr std::size_t kMostSeparateCandidates = 8;

Code solution(const char* name) {
  return chp(std::string("Certificate.Solution.") + name);
}

class RankedGroup {
 public:
  RankedGroup(const productivity::GroupAnalysis& group, Extraction extraction,
              Diagnostics& diagnostics)
      : knot_(group),
        members_(knot_.members()),
        extraction_(extraction),
        diagnostics_(diagnostics),
        is_existing_(members_.front().definition().source->existing) {}

  Sections emit() {
    generating_functions();
    for (const Code& sentence : certify(knot_, diagnostics_)) interface_.internal(sentence);
    // A native cofix is much faster than a limit, and is a solution all the same.
    const bool explodes = std::ranges::any_of(
        members_, [](const Phrases& phrases) { return phrases.member().terms->explodes(); });
    if (is_existing_ || (!explodes && typing::is_guarded(*knot_.group().group))) {
      from_equations();
    } else {
      as_limit();
    }
    for_each([&](std::size_t i) { fix_lemma(i); });
    unique_lemmas();
    for_each([&](std::size_t i) { productive_lemma(i); });
    std::vector<Code> names;
    for_each([&](std::size_t i) { names.emplace_back(members_[i].name()); });
    if (!is_existing_) interface_.internal({"Global Opaque ", words(names), "."});
    return interface_.sections();
  }

 private:
  void for_each(const std::function<void(std::size_t)>& action) const {
    for (std::size_t i = 0; i < members_.size(); ++i) action(i);
  }

  [[nodiscard]] Knot::ForMember defined() const {
    return [this](std::size_t i) { return knot_.use(i, ""); };
  }

  [[nodiscard]] bool is_bundled() const { return members_.size() > kMostSeparateCandidates; }

  // Each half of the group's type has a name, so that a projection does not spell them out.
  void define_type() {
    std::size_t parts = members_.size() - 1;
    std::ignore = knot_.tree(
        [&](const Code& left, const Code& right) {
          const std::string suffix = --parts == 0 ? "'type" : "'type" + std::to_string(parts);
          const Code sentence = define("Local Definition", knot_.head(suffix), {},
                                       words({chp("Level.Spaces.both"), left, right}));
          if (is_bundled()) interface_.declare_only(sentence);
          interface_.internal(sentence);
          return knot_.use(suffix);
        },
        [&](std::size_t i) { return parens(knot_.type(i)); });
  }

  // The members are a section's variables, so that their arguments are read in the right scopes.
  [[nodiscard]] Code in_section(const std::function<Code(std::size_t)>& sentences) const {
    std::vector<Code> variables = knot_.shared_binders();
    for_each(
        [&](std::size_t i) { variables.push_back(binder(members_[i].name(), knot_.type(i))); });
    std::vector<Code> all = {{"Context ", lines(variables).indented(), "."}};
    for_each([&](std::size_t i) {
      const Code params = words(knot_.own_param_names(i));
      if (!params.empty()) all.push_back({"Arguments ", members_[i].name(), " {", params, "}."});
    });
    for_each([&](std::size_t i) { all.push_back(sentences(i)); });
    const Code name = members_.front().name() + "'body";
    return {"Section ", name, ".", Code{"\n", lines(all)}.indented(), "\nEnd ", name, "."};
  }

  [[nodiscard]] Code generating(std::size_t i, const char* attribute, const std::string& suffix,
                                const Code& body) const {
    std::vector<Code> used = knot_.shared_names();
    for (const std::size_t callee : knot_.callees(i)) used.emplace_back(members_[callee].name());
    const Code head =
        words({members_[i].named(suffix),
               words(knot_.own_params(i, Phrases::Params::Implicit) + members_[i].arg_binders())});
    const Code keyword{"#[", attribute, "using=\"", used.empty() ? "()" : words(used),
                       "\"] Definition"};
    return define(keyword, head, members_[i].result_type(), body);
  }

  void generating_functions() {
    const auto as_written = [&](std::size_t i) {
      return generating(i, "", "F", members_[i].body(Extraction::Plain));
    };
    interface_.declare_only(in_section(as_written));
    interface_.internal(in_section([&](std::size_t i) {
      return lines({generating(i, "", "F", members_[i].body(extraction_)),
                    generating(i, "local, ", "'form", members_[i].member().form.body->code)});
    }));
    define_type();
    const Code all = knot_.tuple([&](std::size_t i) {
      return knot_.generating(
          i, "F", [&](std::size_t callee) { return knot_.project(callee, "self'all"); });
    });
    interface_.internal(define("Local Definition",
                               words({knot_.head("'F"), binder("self'all", type())}), type(), all));
    // Conversion is to open these first, and never the definitions that the bodies call.
    std::vector<Code> names = {members_.front().name() + "'F"};
    for (const Phrases& phrases : members_) {
      names = std::move(names) + std::vector<Code>{phrases.name() + "F", phrases.name() + "'form"};
    }
    interface_.internal({"Local Strategy expand [", words(names), "]."});
  }

  [[nodiscard]] Code type() const {
    return members_.size() > 1 ? knot_.use("'type") : knot_.type(0);
  }

  [[nodiscard]] Code solves(const Code& candidate) const {
    return words({solution("solution"), knot_.use("'claim"), knot_.use("'F"), candidate});
  }

  [[nodiscard]] Code full_type(std::size_t i) const {
    return forall(members_[i].param_binders() + members_[i].arg_binders(),
                  members_[i].result_type());
  }

  // Proves an equation about a member from a proof that the group's two sides agree at each level.
  [[nodiscard]] Code by_levels(std::size_t i, const Code& agree) const {
    const Phrases& phrases = members_[i];
    const Code conclude = call(chp("Certificate.Equality.conclude"),
                               {separates(phrases.result()), fun({phrases.level()}, "_")});
    const Code part = knot_.part(i, call(agree, {phrases.level()}));
    return {refine({conclude}), ".\nexact ",
            call(part, knot_.variables(i) + phrases.hypothesis_names()), "."};
  }

  // The converse, for the whole group, from a proof of each member's equation.
  [[nodiscard]] Code at_levels(const Knot::ForMember& equation) const {
    return fun({"level'all"}, knot_.tree("Logic.conj", [&](std::size_t i) {
      const std::vector<Code> variables = knot_.variables(i) + members_[i].hypothesis_names();
      const std::vector<Code> binders = knot_.own_params(i, Phrases::Params::Explicit) +
                                        members_[i].arg_binders() + members_[i].hypothesis_names();
      return fun(binders, call(chp("Certificate.Equality.at_level"),
                               {separates(members_[i].result()), call(equation(i), variables),
                                "level'all"}));
    }));
  }

  [[nodiscard]] Code introduce(std::size_t i, const std::vector<Code>& between = {}) const {
    const Code tactic = intros(knot_.shared_names() + between + knot_.variables(i) +
                               members_[i].hypothesis_names());
    return tactic.empty() ? tactic : Code{tactic, ".\n"};
  }

  void as_limit() {
    const Code seed = knot_.tuple([&](std::size_t i) {
      const typing::Definition& definition = members_[i].definition();
      const std::optional<Code> found = typing::find_seed(definition);
      if (!found) {
        diagnostics_.report(
            {kNoSeed, definition.source->name.span,
             "no value of the type of `" + definition.name +
                 "` is at hand to start its fixed point from",
             "give any such value under the key `seed`; it may use the args, and does not change "
             "the result. If a param may be an empty type, add an arg of that type"});
      }
      return fun(knot_.own_params(i, Phrases::Params::Explicit) + members_[i].arg_binders(),
                 found.value_or(""));
    });
    const char* const cfixpoint =
        extraction_ == Extraction::Lazy ? "Fixpoint.Shared.cfixpoint" : "Fixpoint.Knot.cfixpoint";
    // As an argument, a `cofix` would extract to a cast, which OCaml's `let rec` refuses.
    const Code limit = lines({{"let seed' : ", type(), " := ", seed.indented(), " in"},
                              words({chp(cfixpoint), knot_.use("'claim"), knot_.use("'F"),
                                     knot_.use("'advances"), "seed'"})});
    interface_.internal(define("Local Definition", knot_.head("'knot"), type(), limit));
    for_each([&](std::size_t i) {
      interface_.define(
          members_[i], full_type(i),
          define("Definition", words({members_[i].named(""), words(knot_.shared_binders())}),
                 knot_.type(i, Phrases::Params::Implicit), knot_.project(i, knot_.use("'knot"))));
    });
    interface_.internal(prove("Local Lemma", knot_.head("'solves"), solves(knot_.use("'knot")),
                              {"exact ", call(solution("of_cfixpoint"), holes(4)), "."}));
    for_each([&](std::size_t i) {
      add_equation(members_[i], {introduce(i), by_levels(i, knot_.use("'solves"))}, interface_);
    });
  }

  [[nodiscard]] Code unfolding(std::size_t i) const {
    const Phrases& phrases = members_[i];
    const Shape& shape = phrases.result();
    const spec::Definition& source = *phrases.definition().source;
    const auto through = [&](const Code& levels) {
      return refine({call(chp("Certificate.Equality.conclude"),
                          {separates(shape), fun({phrases.level()}, levels)})});
    };
    const Code from_equal = through(call(rule("weaken"), {reflexive(shape), "_"}));
    if (source.equation) {
      // The lemma may conclude the type's equality, or Rocq's.
      const Code lemma = existing_equation(phrases);
      return {"first [ ", lemma, "\n| ", then({from_equal, lemma}), " ]"};
    }
    if (!shape.is(Shape::Kind::Leaf)) return then({from_equal, existing_equation(phrases)});
    const Code same_view = through(call(shape.codata->name + "_view_upto", {phrases.level(), "_"}));
    return then({same_view, is_existing_ ? existing_equation(phrases) : "exact Logic.eq_refl"});
  }

  void from_equations() {
    if (!is_existing_) {
      for_each([&](std::size_t i) { interface_.define(members_[i], full_type(i), {}); });
      interface_.internal(native("CoFixpoint", members_, extraction_));
    }
    for_each([&](std::size_t i) {
      add_equation(members_[i], {introduce(i), unfolding(i), "."}, interface_);
    });
    interface_.internal(prove("Local Lemma", knot_.head("'solves"),
                              solves(parens({knot_.tuple(defined()), " : ", type()})),
                              {"exact ", at_levels([&](std::size_t i) {
                                 return knot_.use(i, equation_suffix(members_[i]));
                               }),
                               "."}));
  }

  void fix_lemma(std::size_t i) {
    const Phrases& phrases = members_[i];
    const Code left = knot_.generating(i, "F", defined());
    // Turning the member's own equation round spares Rocq a walk through the whole group.
    const Code equation = call(knot_.use(i, equation_suffix(phrases)),
                               knot_.variables(i) + phrases.hypothesis_names());
    const Code proof = has_plain_equality(phrases.result())
                           ? Code{"exact ", call("Logic.eq_sym", {equation}), "."}
                           : by_levels(i, call(solution("fixed"), {knot_.use("'solves")}));
    // Equality of functions needs an axiom, which only declared types have anyway.
    const bool as_functions = phrases.result().has_codata() &&
                              has_plain_equality(phrases.result()) && phrases.hypotheses().empty();
    if (!as_functions) {
      const Code same = equal(phrases.result(), call(left, knot_.variables(i)),
                              call(knot_.use(i, ""), knot_.variables(i)));
      return interface_.prove(phrases.named("_fix"),
                              forall(phrases.param_binders() + phrases.arg_binders(),
                                     implies(phrases.hypotheses(), same)),
                              {introduce(i), proof});
    }
    std::vector<Code> tactics = {intros(knot_.shared_names())};
    for (const Code& variable : knot_.variables(i)) {
      tactics.push_back(
          refine({call(chp("Certificate.Extensionality.functions"), {fun({variable}, "_")})}));
    }
    const Code opening = then(tactics);
    interface_.prove(phrases.named("_fix"),
                     forall(knot_.shared_binders(), {left, " = ", knot_.use(i, "")}),
                     {opening, opening.empty() ? "" : ".\n", proof});
  }

  [[nodiscard]] Code for_all_args(std::size_t i, const Code& left, const Code& right) const {
    const Phrases& phrases = members_[i];
    return forall(
        knot_.own_params(i, Phrases::Params::Explicit) + phrases.arg_binders(),
        implies(phrases.hypotheses(), equal(phrases.result(), call(left, knot_.variables(i)),
                                            call(right, knot_.variables(i)))));
  }

  void unique_lemmas() {
    const Knot::ForMember candidate = [&](std::size_t i) {
      return is_bundled() ? knot_.project(i, "candidates'")
                          : Code(members_[i].name() + "'candidate");
    };
    const Knot::ForMember equation = [&](std::size_t i) {
      return parens(for_all_args(i, candidate(i), knot_.generating(i, "F", candidate)));
    };
    const Knot::ForMember holds = [&](std::size_t i) { return members_[i].name() + "'holds"; };
    const auto unique = [&](const Code& candidates, const Code& solved) {
      return call(solution("unique"), {knot_.use("'advances"), knot_.use("'solves"),
                                       parens({candidates, " : ", type()}), solved});
    };

    std::vector<Code> binders;
    std::vector<Code> premises;
    std::vector<Code> names;
    Code agree;
    if (is_bundled()) {
      binders = {binder("candidates'", knot_.use("_candidates"))};
      premises = {call(knot_.use("_equations"), {"candidates'"})};
      names = {"candidates' equations'"};
      for (const Code& sentence :
           {define("Definition", knot_.head("_candidates"), {}, type()),
            define("Definition", words({knot_.head("_equations"), binders.front()}), "Prop",
                   knot_.tree(conjunction, equation))}) {
        interface_.declare_only(sentence);
        interface_.internal(sentence);
      }
      const Code pattern = knot_.tree(
          [](const Code& left, const Code& right) {
            return Code{"[", left, " ", right, "]"};
          },
          holds);
      interface_.internal(prove("Local Lemma", words({knot_.head("'other"), binders.front()}),
                                implies(premises, solves("candidates'")),
                                {intros({pattern}), ".\nexact ", at_levels(holds), "."}));
      agree = unique("candidates'", call(knot_.use("'other"), {"candidates'", "equations'"}));
    } else {
      for_each([&](std::size_t i) {
        binders.push_back(binder(candidate(i), knot_.type(i)));
        premises.push_back(equation(i));
        names.push_back(candidate(i));
      });
      for_each([&](std::size_t i) { names.push_back(holds(i)); });
      agree = unique(knot_.tuple(candidate), at_levels(holds));
    }
    for_each([&](std::size_t i) {
      interface_.prove(members_[i].named("_unique"),
                       forall(knot_.shared_binders() + binders,
                              implies(premises, for_all_args(i, candidate(i), knot_.use(i, "")))),
                       {introduce(i, names), by_levels(i, agree)});
    });
  }

  void productive_lemma(std::size_t i) {
    const Phrases& phrases = members_[i];
    if (!phrases.has_varying_args()) return add_whole_productivity(phrases, interface_);
    const Code related = knot_.claim_part(
        i, call(solution("demand"), {knot_.use("'advances"), knot_.use("'solves")}));
    const Proof applied{call(
        related, knot_.own_param_names(i) + phrases.paired_names() + phrases.hypothesis_names())};
    Code inputs = "Logic.I";
    for (const Code& premise : phrases.premise_names())
      inputs = call("Logic.conj", {inputs, premise});
    const auto for_dimension = [&](std::size_t index) {
      const productivity::Dimension& dimension = phrases.member().dimensions[index];
      const Code level = dimension.shape.has_codata() ? phrases.level() : Code();
      return then({intros(std::vector<Code>{level} + phrases.premise_names()),
                   {"exact ", call(conjunct(dimension.path, applied).term,
                                   {level.empty() ? number(0) : level, inputs, "Logic.I"})}});
    };
    interface_.prove(
        phrases.named("_productive"),
        forall(phrases.param_binders() + phrases.paired_binders(), phrases.productivity()),
        {intros(phrases.param_names() + phrases.paired_names() + phrases.hypothesis_names()), ".\n",
         phrases.prove_dimensions(for_dimension), "."});
    add_proper(phrases, interface_);
  }

  Knot knot_;
  const std::vector<Phrases>& members_;
  Extraction extraction_;
  Diagnostics& diagnostics_;
  bool is_existing_;
  Interface interface_;
};

}  // namespace

Sections emit_ranked(const productivity::GroupAnalysis& group, Extraction extraction,
                     Diagnostics& diagnostics) {
  return RankedGroup(group, extraction, diagnostics).emit();
}

}  // namespace cocogen::rocq
