#include "refinement/replacement.hpp"

#include <algorithm>

#include "combinators/marks.hpp"
#include "combinators/shape.hpp"

namespace cocogen::refinement {

using core::Global;
using core::TermPtr;

bool is_mark(const TermPtr& term) {
  return core::as_application(term).global().kind == Global::Kind::Combinator;
}

bool is_mark(const TermPtr& term, core::Combinator reason) {
  return is_mark(term) && core::as_application(term).global().combinator == reason;
}

TermPtr replaced(core::Combinator reason, const TermPtr& original, const TermPtr& by) {
  core::Term mark = *combinators::marked(reason, {original, by});
  mark.type = original->type;
  mark.span = original->span;
  return core::make(std::move(mark));
}

TermPtr without_marks(const TermPtr& term) {
  const bool has_original = is_mark(term) && term->is(core::Kind::Apply);
  return has_original ? without_marks(term->parts[1]) : core::map_parts(term, without_marks);
}

TermPtr map_live_parts(const TermPtr& term, const core::Change& change) {
  if (!is_mark(term)) return core::map_parts(term, change);
  if (term->parts.size() < 3) return term;
  const TermPtr by = change(term->parts.back());
  return by == term->parts.back() ? term : combinators::with_arguments(term, {term->parts[1], by});
}

bool has_call(const core::Term& term, const Members& members) {
  return std::ranges::any_of(term.calls, [&](auto* called) { return members.contains(called); });
}

bool may_vary(const TermPtr& term, const Members& members) {
  bool varies = has_call(*term, members);
  core::for_each_node(term, [&](const TermPtr& node) {
    varies = varies || (node->is(core::Kind::Variable) && term->mentions(node->variable.id) &&
                        !combinators::shape_of(node->type).is_data());
  });
  return varies;
}

bool is_named(const core::Application& call, const std::string& symbol, const std::string& name) {
  const std::string& own = call.global().name;
  return call.arguments.size() == 2 && (own == symbol || ("." + own).ends_with("." + name));
}

bool gives_layer(const TermPtr& term) {
  const Global& head = core::as_application(term).global();
  return head.kind == Global::Kind::Constructor && !head.codata->inductive;
}

bool is_dependent(const core::Term& match) {
  if (!match.returns) return false;
  const auto is_mentioned = [&](core::Id id) { return id != 0 && match.returns->mentions(id); };
  return std::ranges::any_of(core::bound_by(match), is_mentioned) ||
         std::ranges::any_of(match.parts,
                             [&](auto& each) { return is_mentioned(each->variable.id); });
}

}  // namespace cocogen::refinement
