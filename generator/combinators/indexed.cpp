#include "combinators/indexed.hpp"

#include <algorithm>

#include "combinators/shape.hpp"
#include "core/pattern.hpp"

namespace cocogen::combinators {
namespace {

using core::Kind;
using core::TermPtr;

// The pattern looks at one layer, and gives no name to the subject itself.
bool is_flat(const TermPtr& pattern) {
  if (pattern->is_hole()) return true;
  const std::optional<core::Constructed> parts = core::constructed(pattern);
  return parts && pattern->variable.id == 0 &&
         std::ranges::none_of(parts->fields, [](const TermPtr& field) {
           return core::constructed(field) && !shape_of(field->type).is_data();
         });
}

// Whether the type's formers are there whatever the values of `bound`.
bool keeps_shape(const TermPtr& type, const std::vector<core::Id>& bound) {
  if (std::ranges::none_of(bound, [&](core::Id id) { return type->mentions(id); })) return true;
  if (type->is(Kind::Annotated) || type->is(Kind::Forall))
    return keeps_shape(type->parts.front(), bound);
  const core::Application former = core::as_application(type);
  if (former.global().kind == core::Global::Kind::Type) return true;
  return former.head->is(Kind::Global) &&
         std::ranges::all_of(former.arguments,
                             [&](const TermPtr& part) { return keeps_shape(part, bound); });
}

// With no `return`, Rocq inverts an index that starts with a constructor, and leaves cases out.
bool has_variable_indices(const core::Term& subject, const core::Definition& definition) {
  const auto arg = std::ranges::find_if(definition.args, [&](const core::Binding& each) {
    return each.variable.id == subject.variable.id;
  });
  const auto count = std::ssize(subject.type->codata->indices);
  if (arg == definition.args.end() || std::ssize(arg->term->parts) <= count) return false;
  return std::all_of(arg->term->parts.end() - count, arg->term->parts.end(),
                     [](const TermPtr& index) {
                       const bool is_wrapped = index->is(Kind::Parameter);
                       return (is_wrapped ? index->parts.front() : index)->is(Kind::Variable);
                     });
}

}  // namespace

bool holds_at_any_index(const core::Term& match, const core::Definition& definition) {
  const core::Term& subject = *match.parts.front();
  const core::Column column = match.columns.empty() ? core::Column() : match.columns.front();
  const auto has_flat_pattern = [](const core::Row& row) {
    return row.patterns.size() == 1 && is_flat(row.patterns.front());
  };
  if (subject.type->codata == nullptr || column.view ||
      !std::ranges::all_of(match.rows, has_flat_pattern)) {
    return false;
  }
  if (!match.returns) return has_variable_indices(subject, definition);
  const core::Id itself = (column.as ? *column.as : subject).variable.id;
  return !match.returns->mentions(itself) &&
         (shape_of(match.type).is_data() || keeps_shape(match.returns, core::bound_by(match)));
}

}  // namespace cocogen::combinators
