#include "refinement/totality.hpp"

#include <algorithm>
#include <utility>

#include "productivity/conditions.hpp"
#include "productivity/construction.hpp"
#include "productivity/verdict.hpp"
#include "refinement/copy.hpp"
#include "refinement/replacement.hpp"

namespace cocogen::refinement {
namespace {

using combinators::Shape;
using core::Definition;
using core::Kind;
using core::TermPtr;
using productivity::Auxiliary;
using productivity::Condition;
using productivity::GroupAnalysis;
using productivity::Member;

bool needs_convergence(const Shape& shape) {
  return shape.is(Shape::Kind::Leaf) && shape.codata->existential;
}

bool rules_out(const TermPtr& term) {
  bool found = false;
  core::for_each_node(term, [&](const TermPtr& node) {
    found = found || is_mark(node, core::Combinator::RuledOut);
  });
  return found;
}

TermPtr truth(bool value) {
  return core::make_global(
      {.name = value ? "Datatypes.true" : "Datatypes.false", .builds_data = true});
}

// Whether the body takes no branch that is ruled out. Null if matches on args do not tell.
TermPtr test_of(const TermPtr& body, const Members& members) {
  if (!rules_out(body)) return truth(true);
  if (is_mark(body, core::Combinator::RuledOut)) return truth(false);
  if (is_mark(body)) return test_of(body->parts.back(), members);
  const auto is_recursive = [&](const TermPtr& subject) { return has_call(*subject, members); };
  if (!body->is(Kind::Match) || std::ranges::any_of(body->parts, is_recursive)) return nullptr;
  core::Term test = *body;
  for (core::Row& row : test.rows) {
    row.body = test_of(row.body, members);
    if (!row.body) return nullptr;
  }
  test.type = core::unknown_type();
  test.returns = nullptr;
  for (core::Column& column : test.columns) column = {column.view};
  return core::make(std::move(test));
}

TermPtr unless_failing(const TermPtr& test, const TermPtr& body, const TermPtr& seed) {
  return core::make({.kind = Kind::Match,
                     .type = body->type,
                     .span = body->span,
                     .parts = {test},
                     .rows = {{{}, body}, {{}, seed}},
                     .notation = core::Notation::If});
}

// Whether dropping the hypotheses leaves the member's obligations as they are.
bool can_drop_hypotheses(const Member& member) {
  const Definition& own = *member.definition;
  return member.seed && own.assumed.empty() && !own.proof && !own.measure && !own.until &&
         own.demands.empty() && needs_convergence(combinators::shape_of(own.result.type));
}

}  // namespace

productivity::AuxiliaryPtr total_version(const GroupAnalysis& group,
                                         const productivity::Analysis& earlier) {
  const auto is_partial = [](const Definition* each) {
    return !each->hypotheses.empty() || each->domain;
  };
  if (group.rule != GroupAnalysis::Rule::Ranked ||
      group.construction != GroupAnalysis::Construction::Limit ||
      std::ranges::none_of(group.group.members, is_partial) ||
      !std::ranges::all_of(group.members, can_drop_hypotheses)) {
    return nullptr;
  }
  auto next = group.group.members.begin();
  const std::shared_ptr<Auxiliary> total =
      copy_of(group, [&] { return auxiliary_name(**next++, "total"); });
  total->kind = Auxiliary::Kind::Total;
  const Members members(group.group.members.begin(), group.group.members.end());
  std::vector<productivity::Variant> variants;
  for (Definition& own : total->definitions) {
    const Member& member = group.members[variants.size()];
    const auto to_total = [&](const TermPtr& term) {
      const TermPtr renamed = core::substitute(term, to_copy(*member.definition, own));
      return with_globals(renamed, [&](core::Global& global) {
        if (!members.contains(global.definition)) return false;
        const bool is_explicit = global.is_explicit || global.stands_for;
        const Definition& callee = total->definitions[group.positions.at(global.definition)];
        global = {.kind = global.kind,
                  .name = callee.name,
                  .definition = &callee,
                  .is_explicit = is_explicit,
                  .lacks_parameters = global.lacks_parameters};
        return true;
      });
    };
    const TermPtr test = test_of(member.body, members);
    if (!test) return nullptr;
    for (std::size_t i = 0; i < own.args.size(); ++i) {
      const bool is_tested = test->mentions(member.definition->args[i].variable.id);
      if (is_tested || member.whole[i]) own.args[i].type = core::unknown_type();
    }
    own.hypotheses.clear();
    own.domain = own.reference = nullptr;
    own.lifted = 0;
    own.body = unless_failing(to_total(test), to_total(member.definition->body), own.seed);
    variants.push_back(
        {unless_failing(to_total(test), to_total(member.body), own.seed), own.measure});
  }
  productivity::Verdict verdict =
      judge(group_of(*total, true), variants, earlier,
            group.refined ? productivity::Look::Close : productivity::Look::Plain);
  const auto needs_hypotheses = [&](const Member& member) {
    return std::ranges::any_of(conditions(*verdict.group, member), [](const Condition& each) {
      return each.kind != Condition::Kind::RuledOut && each.kind != Condition::Kind::Measure;
    });
  };
  if (!verdict.refusals.empty() || std::ranges::any_of(verdict.group->members, needs_hypotheses))
    return nullptr;
  verdict.group->reads_in_vain = group.reads_in_vain;
  Diagnostics none;  // Each member has its seed.
  choose_construction(*verdict.group, none);
  total->group = std::move(verdict.group);
  return total;
}

}  // namespace cocogen::refinement
