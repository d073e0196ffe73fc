#include "rocq/emitter.hpp"

#include "rocq/arithmetic.hpp"
#include "rocq/auxiliary.hpp"
#include "rocq/lemmas.hpp"
#include "rocq/plain.hpp"
#include "rocq/ranked.hpp"
#include "rocq/types/emit_types.hpp"
#include "rocq/written.hpp"

namespace cocogen::rocq {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using productivity::GroupAnalysis;

Sections Emitter::emit(const core::Declaration& declaration, const Options& options) {
  if (const auto* const types = std::get_if<core::TypeGroup>(&declaration))
    return emit_types(*types);
  return emit_definitions(std::get<core::Group>(declaration), options);
}

Sections Emitter::emit_group(const GroupAnalysis& group, const Options& options) {
  const bool is_limit = group.construction == GroupAnalysis::Construction::Limit;
  return group.rule == GroupAnalysis::Rule::Ranked
             ? emit_ranked(Knot(group, analysis_), options,
                           is_limit ? unrolling_.copies(group.group) : computing::Copies())
             : emit_plain(group, analysis_, options);
}

Sections Emitter::emit_definitions(const core::Group& members, const Options& options) {
  const core::Definition& first = *members.members.front();
  const GroupAnalysis& group = analysis_.group_of(first);
  Sections sections = emit_group(group, options);
  const Sentences total = group.total ? emit_group(*group.total->group, options).impl : Sentences();
  sections.impl = sentences(auxiliary_lemmas(group, analysis_), total, sections.impl);
  Interface stated;
  for (const productivity::Member& member : group.members) {
    if (member.by_hand) add_stated(Statements(*member.by_hand, analysis_), stated);
  }
  const Sections by_hand = stated.take();
  sections.signature = sentences(sections.signature, by_hand.signature);
  sections.impl = sentences(sections.impl, by_hand.impl);
  Sentences named;
  Sentences abbreviations;
  for (const core::Definition* const member : members.members) {
    if (member->defined_as) {
      named.push_back(define("Definition", {member->name, {}, {}, written(member->defined_as)}));
    }
    abbreviations = sentences(abbreviations, demand_abbreviations(*member, analysis_));
  }
  for (Sentences* const part : {&sections.signature, &sections.impl}) {
    *part = each_of(sentences(named, *part, abbreviations),
                    [&](const Sentence& each) { return each.at(first.span); });
  }
  return sections;
}

}  // namespace cocogen::rocq
