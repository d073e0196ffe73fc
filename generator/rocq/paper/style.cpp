#include "rocq/paper/style.hpp"

#include <algorithm>

#include "gallina/library.hpp"
#include "gallina/nodes.hpp"
#include "gallina/printer.hpp"
#include "rocq/paper/counterparts.hpp"
#include "rocq/paper/fixed_point.hpp"
#include "rocq/paper/notation.hpp"
#include "rocq/paper/types.hpp"
#include "rocq/solution.hpp"

namespace cocogen::rocq::paper {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using productivity::GroupAnalysis;

constexpr DiagnosticKind kNotInPaperStyle{"not-in-paper-style", Outcome::Done};

// What a sentence of the module type promises, if it does not define it.
const Clause* promise_of(const Sentence& sentence) {
  const auto* const definition = sentence.empty() ? nullptr : as<node::Definition>(sentence);
  const bool is_promise =
      definition != nullptr &&
      (definition->command == "Parameter" || definition->command.ends_with("Declare Instance"));
  return is_promise ? &definition->clauses.front() : nullptr;
}

Sentences::const_iterator declaration_of(const Sentences& all, const std::string& wanted) {
  return std::ranges::find_if(all, [&](const Sentence& sentence) {
    return std::ranges::count(declared_names({sentence}), wanted, &Declared::name) > 0;
  });
}

Sentence lemma(const std::string& called, const Term& statement, const Tactic& proof) {
  return prove("Lemma", {called, {}, statement}, {step(proof)});
}

bool states_all_args(const Knot& knot) {
  for (std::size_t i = 0; i < knot.members().size(); ++i) {
    if (at_stated_args(knot, i).shape != knot.members()[i].result()) return false;
  }
  return true;
}

// The proof of a promise about one member, or nothing if it is not about that one.
Sentences keep(const Clause& promise, std::size_t index, FixedPoint& solution,
               const Sections& standard) {
  const Statements& member = solution.knot().members()[index];
  const auto is = [&](const char* suffix) { return promise.name == member.name() + suffix; };
  if (is("_eq")) return solution.equation(index);
  if (is("_unique") && states_all_args(solution.knot())) {
    return {lemma(promise.name, promise.type, solution.uniqueness(index))};
  }
  if (is("_productive") && member.has_varying_args()) {
    return {lemma(promise.name, promise.type, solution.productivity())};
  }
  // The standard proofs of these use only the lemmas above.
  if (is("_fix") || is("_productive") || is("_proper")) {
    return {*declaration_of(standard.impl, promise.name)};
  }
  return {};
}

bool has_input(const GroupAnalysis& group) {
  return std::ranges::any_of(group.members, [](const productivity::Member& member) {
    return std::ranges::any_of(member.form.args, [](const auto& local) { return !!local; });
  });
}

bool has_form(const GroupAnalysis& group) {
  return !group.members.front().definition->existing &&
         (group.rule == GroupAnalysis::Rule::Ranked ||
          (group.rule != GroupAnalysis::Rule::Refused && has_input(group)));
}

std::string member_names(const GroupAnalysis& group) {
  std::string all;
  for (const core::Definition* member : group.group.members) {
    all += (all.empty() ? "`" : ", `") + member->name + "`";
  }
  return all;
}

}  // namespace

Sentences Style::corecursive(const GroupAnalysis& group, const Sections& standard) {
  FixedPoint solution(group, analysis_, words_);
  const std::vector<Statements>& members = solution.knot().members();
  Sentences all{comment(member_names(group) + ": as written, and in the paper's combinators.")};
  for (const Sentence& sentence : sentences(standard.signature)) {
    const Clause* const promise = promise_of(sentence);
    if (promise == nullptr) {
      if (as<node::Comment>(sentence) == nullptr) all.push_back(sentence);
    } else if (promise->name == members.front().name()) {
      all = sentences(all, solution.definitions());
    } else if (std::ranges::count(members, promise->name, &Statements::name) == 0) {
      Sentences proof;
      for (std::size_t i = 0; proof.empty() && i < members.size(); ++i) {
        proof = keep(*promise, i, solution, standard);
      }
      if (proof.empty()) {
        throw Inexpressible{"the lemma `" + promise->name + "`", members.front().definition().span};
      }
      all = sentences(all, proof);
    }
  }
  const Terms names =
      each_of(members, [](const Statements& member) { return name(member.name()); });
  return sentences(all, counterparts(group), command("Global Opaque", names));
}

Sentences Style::plain(const GroupAnalysis& group, const Sections& standard) {
  const CaseForm form = case_form(group, analysis_, words_);
  const Statements member(group.members.front(), analysis_);
  const core::Definition& own = member.definition();
  const Signature signature = signature_of(own, reads_in_part(analysis_), own.span);
  const Counterpart counterpart(member, signature, words_);

  const Term type = function_type(signature.input(), signature.result, words_);
  const Term proof = in_cases(form, [&](const Arrow& arrow) {
    return words_["productive_like"](ascribed(first_order(arrow, words_), type),
                                     first_order_principles(arrow, words_), holes(2));
  });
  Clause statement = counterpart.statement();
  const bool is_recursive = group.rule == GroupAnalysis::Rule::Structural;
  if (is_recursive) statement.decreasing = member.arg_names()[own.structural.value_or(0)];
  const std::string promised = own.name + "_productive";
  const Term public_statement = promise_of(*declaration_of(standard.signature, promised))->type;

  // The standard certificate stands between the equation and the end of `f_productive`.
  const Sentences& around = standard.impl;
  return sentences(
      Sentences(around.begin(), declaration_of(around, own.name + "_eq") + 1),
      counterpart.definition(),
      prove(is_recursive ? "Fixpoint" : "Lemma", statement,
            {step(then({refine(proof), run(words_["inclusion"])}))}),
      counterpart.hint(),
      lemma(promised, public_statement, to_levels(member, signature, counterpart.lemma(), words_)),
      Sentences(declaration_of(around, promised) + 1, around.end()));
}

Sentences Style::counterparts(const GroupAnalysis& group) {
  Sentences all;
  for (const productivity::Member& member : group.members) {
    const core::Definition& own = *member.definition;
    const std::optional<Signature> signature = usable_signature(own, reads_in_part(analysis_));
    if (!signature) continue;
    const Statements statements(member.as_seen(), analysis_);
    all = sentences(all, Counterpart(statements, *signature, words_).from_levels());
  }
  return all;
}

Sentences Style::impl(const core::Declaration& declaration, const Sections& standard,
                      Diagnostics& diagnostics) {
  if (const auto* const types = std::get_if<core::TypeGroup>(&declaration)) {
    return sentences(standard.impl, emit_ctts(*types, View::Open, words_));
  }
  const core::Definition& first = *std::get<core::Group>(declaration).members.front();
  const GroupAnalysis& group = analysis_.group_of(first);
  const auto placed = [&](const Sentences& all) {
    return each_of(all, [&](const Sentence& each) { return each.at(first.span); });
  };
  try {
    if (has_form(group)) {
      return placed(group.rule == GroupAnalysis::Rule::Ranked ? corecursive(group, standard)
                                                              : plain(group, standard));
    }
  } catch (const Inexpressible& beyond) {
    diagnostics.report({kNotInPaperStyle, beyond.span.file ? beyond.span : first.span,
                        member_names(group) +
                            " keeps the default certificate: the paper's style does not cover " +
                            beyond.construct,
                        "nothing needs changing; it is proved all the same, with the same lemmas"});
  }
  return sentences(standard.impl, placed(counterparts(group)));
}

Sentences Style::opening() const {
  return sentences(words_.imports(),
                   command("Import (hints)", {LibraryFile{"CHP.Functor.Nodes"}[""],
                                              LibraryFile{"CHP.Level.Equality"}[""]}),
                   command("Local Obligation Tactic := idtac"));
}

Style::Seal Style::seal() {
  Seal sealed{.signature_name = module_.name + "'Sealed"};
  Sentences exported;
  Sentences again;
  for (const core::Declaration& declaration : module_.declarations) {
    const auto* const types = std::get_if<core::TypeGroup>(&declaration);
    if (types == nullptr) {
      const core::Definition& first = *std::get<core::Group>(declaration).members.front();
      again = sentences(again, counterparts(analysis_.group_of(first)));
      continue;
    }
    for (const Clause& each : presentations(*types, words_)) {
      sealed.impl.push_back(define("Definition", each));
      exported.push_back(parameter(each.name, forall(each.binders, each.type)));
    }
    again = sentences(again, emit_ctts(*types, View::Sealed, words_));
  }
  const Sentence defaults = command("Import", {chp::kGenerated[""]});
  sealed.signature =
      block("Module Type", sealed.signature_name,
            sentences(defaults, command("Include", {name(module_.name + "Type")}), exported));
  sealed.after =
      block("Module Export", module_.name + "'paper", sentences(defaults, words_.imports(), again));
  return sealed;
}

std::string point_free(const GroupAnalysis& group, const productivity::Analysis& analysis) {
  if (!has_form(group)) return "";
  Vocabulary words(*group.members.front().definition->module);
  try {
    if (group.rule != GroupAnalysis::Rule::Ranked) {
      return to_string(in_cases(case_form(group, analysis, words),
                                [&](const Arrow& arrow) { return first_order(arrow, words); }));
    }
    const GeneratingForm form = generating_form(group, analysis, words);
    return to_string(
        (form.recursion.is_second_order ? second_order : first_order)(form.arrow, words));
  } catch (const Inexpressible& beyond) {
    return "none: the paper's style does not cover " + beyond.construct;
  }
}

}  // namespace cocogen::rocq::paper
