#pragma once

#include <cstddef>
#include <string_view>

namespace cocogen::syntax {

struct CodePoint {
  char32_t value = 0;
  std::size_t size = 1;
};

// The character at `offset`: NUL past the end, and U+FFFD for a byte that is not UTF-8.
CodePoint code_point_at(std::string_view text, std::size_t offset);

// The end of the identifier that starts at `offset`, or `offset` if none does.
std::size_t identifier_end(std::string_view text, std::size_t offset);
// The same, for identifiers joined by dots.
std::size_t qualified_end(std::string_view text, std::size_t offset);

// True if the whole text is one identifier, or several joined by dots. It may be a keyword.
inline bool is_identifier(std::string_view text) {
  return !text.empty() && identifier_end(text, 0) == text.size();
}
inline bool is_qualified_identifier(std::string_view text) {
  return !text.empty() && qualified_end(text, 0) == text.size();
}

// True of the words that Rocq does not accept as names.
bool is_keyword(std::string_view word);

// `List.map` gives `map`.
std::string_view unqualified(std::string_view name);

}  // namespace cocogen::syntax
