#include "refinement/common_layer.hpp"

#include <algorithm>

#include "combinators/shape.hpp"
#include "core/substitution.hpp"

namespace cocogen::refinement {
namespace {

using core::Kind;
using core::TermPtr;

// A term that is equal to the branch by a case analysis.
const TermPtr& rearranged(const TermPtr& branch) {
  const TermPtr& plain = core::bare(branch);
  return is_mark(plain, core::Combinator::Commute) ? rearranged(plain->parts.back()) : plain;
}

// For each argument of a constructor, its params included: whether it holds children. Empty if
// some are missing.
std::vector<bool> children_among(const core::Term& layer) {
  const core::Global& head = *layer.parts.front()->global;
  std::vector<bool> holds;
  auto part = layer.parts.begin() + 1;
  for (const core::Binding& field : head.codata->constructors[head.position].fields) {
    if (field.implicit) continue;
    for (; part != layer.parts.end() && (*part)->is(Kind::Parameter); ++part)
      holds.push_back(false);
    if (part++ == layer.parts.end()) return {};
    holds.push_back(!combinators::field_shape(field, *head.codata).is_data());
  }
  holds.resize(layer.parts.size() - 1);
  return holds;
}

// The match with one argument of each branch in place of the branch.
TermPtr selecting(const core::Term& match, std::size_t position) {
  core::Term cases = match;
  for (core::Row& row : cases.rows) row.body = TermPtr(rearranged(row.body)->parts[position]);
  cases.type = cases.rows.front().body->type;
  cases.returns = nullptr;
  cases.id = 0;
  for (core::Column& column : cases.columns) column = {column.view};
  return core::make(std::move(cases));
}

// Null unless the branches start alike.
TermPtr common_layer(const core::Term& match, const Members& members) {
  const TermPtr& first = rearranged(match.rows.front().body);
  if (!first->is(Kind::Apply) || !gives_layer(first)) return nullptr;
  const core::Codata& type = *first->parts.front()->global->codata;
  const std::vector<bool> holds = children_among(*first);
  if (holds.empty() || !type.indices.empty()) return nullptr;
  const std::vector<core::Id> bound = core::bound_by(match);
  core::Term layer = *first;
  for (std::size_t i = 0; i < first->parts.size(); ++i) {
    const bool is_child = i > 0 && holds[i - 1];
    const auto is_alike = [&](const core::Row& row) {
      const core::Term& own = *rearranged(row.body);
      return own.is(Kind::Apply) && own.parts.size() == first->parts.size() &&
             (is_child || core::same_term(own.parts[i], first->parts[i]));
    };
    const auto is_mentioned = [&](core::Id id) { return first->parts[i]->mentions(id); };
    if (!std::ranges::all_of(match.rows, is_alike) ||
        (!is_child && std::ranges::any_of(bound, is_mentioned))) {
      return nullptr;
    }
    if (is_child) layer.parts[i] = with_common_layers_first(selecting(match, i), members);
  }
  layer.span = match.span;
  layer.id = 0;
  return core::make(std::move(layer));
}

}  // namespace

TermPtr with_common_layers_first(const TermPtr& body, const Members& members) {
  TermPtr inner = map_live_parts(
      body, [&](const TermPtr& part) { return with_common_layers_first(part, members); });
  const auto varies = [&](const TermPtr& subject) { return may_vary(subject, members); };
  if (!inner->is(Kind::Match) || inner->rows.empty() || is_dependent(*inner) ||
      std::ranges::none_of(inner->parts, varies)) {
    return inner;
  }
  const TermPtr layer = common_layer(*inner, members);
  return layer ? replaced(core::Combinator::Commute, without_marks(inner), layer) : inner;
}

}  // namespace cocogen::refinement
