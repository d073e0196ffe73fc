#include "diagnostics/position.hpp"

#include <algorithm>

#include "diagnostics/utf8.hpp"

namespace cocogen {

Position position(std::string_view text, std::size_t offset) {
  const std::string_view before = text.substr(0, offset);
  Position found;
  std::size_t begin = 0;
  for (std::size_t end = before.find('\n'); end != std::string_view::npos;
       end = before.find('\n', begin)) {
    ++found.line;
    begin = end + 1;
  }
  found.column += utf8::length(before.substr(begin));
  return found;
}

std::size_t line_begin(std::string_view text, std::size_t offset) {
  const std::size_t previous = text.substr(0, offset).rfind('\n');
  return previous == std::string_view::npos ? 0 : previous + 1;
}

std::size_t line_end(std::string_view text, std::size_t offset) {
  return std::min(text.find('\n', offset), text.size());
}

}  // namespace cocogen
