#include "rewriting/renaming.hpp"

#include <algorithm>

#include "source/tokens.hpp"

namespace cocogen::rewriting {
namespace {

bool is_users(const source::Token& token, const Printed& printed) {
  return std::ranges::any_of(printed.origins, [&](const Origin& origin) {
    const Span& span = origin.span;
    return span.file && origin.begin <= token.begin && token.end() <= origin.end &&
           std::string_view(span.file->text).substr(span.begin, span.end - span.begin) ==
               std::string_view(printed.text).substr(origin.begin, origin.end - origin.begin);
  });
}

}  // namespace

Printed renamed(const Printed& printed, const Renaming& renaming) {
  if (renaming.empty()) return printed;
  Printed result{"", printed.origins};
  std::map<std::size_t, std::size_t> moved{
      {0, 0}};  // From the end of each change to its new place.
  std::size_t copied = 0;
  for (auto token = source::next_token(printed.text, 0); token;
       token = source::next_token(printed.text, token->end())) {
    const auto change = renaming.find(token->text);
    if (change == renaming.end() || is_users(*token, printed)) continue;
    result.text.append(printed.text, copied, token->begin - copied) += change->second;
    copied = token->end();
    moved[copied] = result.text.size();
  }
  result.text.append(printed.text, copied);
  for (Origin& origin : result.origins) {
    for (std::size_t* const offset : {&origin.begin, &origin.end}) {
      const auto change = std::prev(moved.upper_bound(*offset));
      *offset = *offset - change->first + change->second;
    }
  }
  return result;
}

}  // namespace cocogen::rewriting
