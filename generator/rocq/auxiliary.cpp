#include "rocq/auxiliary.hpp"

#include "gallina/library.hpp"
#include "rocq/arithmetic.hpp"
#include "rocq/induction.hpp"
#include "rocq/lemmas.hpp"
#include "rocq/parametric.hpp"
#include "rocq/plain.hpp"
#include "rocq/written.hpp"

namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using productivity::Auxiliary;
using productivity::GroupAnalysis;

Sentences finer_demands(const Auxiliary& auxiliary, const productivity::Analysis& analysis) {
  const GroupAnalysis& group = *auxiliary.group;
  Sentences named;
  Sentences abbreviations;
  for (const productivity::Member& analysed : group.members) {
    const Statements member(analysed, analysis);
    const core::Definition& own = member.definition();
    if (own.defined_as) {
      named.push_back(define("Local Definition", {own.name, binders(member.params(), member.args()),
                                                  member.result_type(), written(own.defined_as)}));
    }
    abbreviations = sentences(abbreviations, demand_abbreviations(own, analysis));
  }
  return sentences(named,
                   group.rule == GroupAnalysis::Rule::Ranked
                       ? demands_by_induction(auxiliary, analysis)
                       : plain_demands(group, analysis),
                   abbreviations);
}

}  // namespace

Sentences auxiliary_lemmas(const GroupAnalysis& group, const productivity::Analysis& analysis) {
  Sentences all;
  for (const productivity::AuxiliaryPtr& each : group.auxiliaries) {
    const bool is_parametric = each->kind == Auxiliary::Kind::Parametricity;
    const std::string subject =
        each->origins.empty() ? "A function argument" : each->origins.front().definition->name;
    all = sentences(
        all,
        comment(subject +
                (is_parametric ? " takes related elements to related ones." : ": a finer demand.")),
        is_parametric ? parametricity_lemma(*each, analysis) : finer_demands(*each, analysis));
  }
  return all;
}

Term equation_at(const core::Definition& definition, const Terms& given,
                 const productivity::Analysis& analysis) {
  const std::string lemma = definition.name + "_eq";
  const Statements stated(analysis.group_of(definition).member(definition), analysis);
  // It may equate functions, and then there is no hypothesis.
  const auto last = given.end() - static_cast<std::ptrdiff_t>(
                                      applied_equation(stated) == lemma ? 0 : definition.lifted);
  Term instance = explicitly(name(lemma))(Terms(given.begin(), last));
  for (auto argument = last; argument != given.end(); ++argument) {
    instance = kAuxiliary["at_argument"](instance, *argument);
  }
  return instance;
}

}  // namespace cocogen::rocq
