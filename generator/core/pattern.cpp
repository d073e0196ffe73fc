#include "core/pattern.hpp"

#include <utility>

namespace cocogen::core {

std::optional<Constructed> constructed(const TermPtr& pattern) {
  if (pattern->is(Kind::Alias) || pattern->is(Kind::Annotated)) {
    return constructed(pattern->parts.front());
  }
  if (pattern->is(Kind::Variable) || pattern->is_hole()) return std::nullopt;
  if (!pattern->is(Kind::List)) {
    Application parts = as_application(pattern);
    return Constructed{parts.global().position, std::move(parts.arguments)};
  }
  if (pattern->parts.empty()) return Constructed{};
  Term rest = *pattern;
  rest.parts.erase(rest.parts.begin());
  return Constructed{1, {pattern->parts.front(), make(std::move(rest))}};
}

}  // namespace cocogen::core
