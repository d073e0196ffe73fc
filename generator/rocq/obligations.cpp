#include "rocq/obligations.hpp"

#include <string>

#include "gallina/library.hpp"

namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)

constexpr LibraryFile kObligations{"CHP.Tactics.Obligations"};
constexpr const char* kBlanks = " \t\n";

Term kind_name(Obligation kind) {
  return kObligations[kind == Obligation::Demand    ? "demand"
                      : kind == Obligation::Measure ? "measure"
                                                    : "hypothesis"];
}

// It counts from the start of the body, so that an edit elsewhere in the input leaves it as it is.
std::string call_name(const core::Definition& caller, const Span& call) {
  const std::size_t start = caller.body->span.begin;
  return caller.name + "'at" + std::to_string(call.begin > start ? call.begin - start : 0);
}

Located resized(Located text, std::string value) {
  if (!text.offsets.empty()) text.offsets.resize(value.size() + 1, text.offsets.back());
  text.value = std::move(value);
  return text;
}

// One tactic serves every goal. Several sentences are a script for them all, in order.
Sentence script(const Located& proof) {
  const std::string text = proof.value.substr(0, proof.value.find_last_not_of(kBlanks) + 1);
  const bool has_stop = text.ends_with('.') || text.ends_with('}');
  const bool is_one_tactic = text.find(". ") == std::string::npos &&
                             text.find(".\n") == std::string::npos && !text.starts_with("all:") &&
                             text.find_first_of("-{") != 0;
  if (!is_one_tactic) return user_text(resized(proof, has_stop ? text : text + "."));
  const std::string tactic = text.substr(0, text.size() - (text.ends_with('.') ? 1 : 0));
  return command("all:", {verbatim(resized(proof, tactic))});
}

}  // namespace

Tactic obligation(Obligation kind, const core::Definition& caller, const Span& call) {
  const Term place = token("ipattern:(" + call_name(caller, call) + ")");
  return run(kObligations[caller.proof ? "leave" : "close"], kind_name(kind), place).at(call);
}

Tactic refutation(const core::Codata& subject) {
  const Tactic cases = subject.existing
                           ? Tactic()
                           : run(chp::kRefined["by_view"], untyped(name(subject.name + "_case")));
  return then({run(chp::kRefined["impossible"]), cases, run(chp::kRefined["contradictory"])});
}

Sentences before_obligations(const core::Definition& definition) {
  // The lemmas for a demand are about the definition, so they come after it.
  const bool has_lemmas = definition.lemmas && !definition.demand_lemma;
  if (!definition.proof && !has_lemmas) return {};
  return sentences(command("Import", {kObligations["Tactics"]}),
                   has_lemmas ? user_text(*definition.lemmas) : Sentence());
}

Sentences demand_lemmas(const core::Definition& definition) {
  if (!definition.lemmas) return {};
  return {command("Import", {kObligations["Tactics"]}), user_text(*definition.lemmas)};
}

Sentences user_proof(const core::Definition& definition) {
  if (!definition.proof) return {};
  const Span& span = definition.proof->span;
  return {command("all:", {kObligations["handed_over"]}), script(*definition.proof).at(span),
          command("all:", {kObligations["left_open"]}).at(span)};
}

}  // namespace cocogen::rocq
