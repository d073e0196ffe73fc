#include "spec/located.hpp"

#include <algorithm>
#include <string>
#include <utility>

namespace cocogen::spec {
namespace {

std::size_t shared_indentation(std::string_view text) {
  std::size_t least = text.size();
  for (std::size_t end = text.find('\n'); end != std::string_view::npos;
       end = text.find('\n', end + 1)) {
    const std::size_t first = text.find_first_not_of(" \t", end + 1);
    if (first != std::string_view::npos && text[first] != '\n') {
      least = std::min(least, first - end - 1);
    }
  }
  return least;
}

}  // namespace

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
    result.append(text.substr(0, at)) += to;
    text.remove_prefix(at + from.size());
  }
  return result.append(text);
}

Located verbatim(const Span& span) {
  return {span.file->text.substr(span.begin, span.end - span.begin), span, {}};
}

std::size_t offset_of(const Located& text, std::size_t index) {
  return text.offsets.empty() ? text.span.begin + index : text.offsets[index];
}

Located substring(const Located& text, std::size_t begin, std::size_t end) {
  Located part{text.value.substr(begin, end - begin), text.slice(begin, end), {}};
  if (!text.offsets.empty()) {
    part.offsets.assign(text.offsets.begin() + static_cast<std::ptrdiff_t>(begin),
                        text.offsets.begin() + static_cast<std::ptrdiff_t>(end + 1));
  }
  return part;
}

Located trim(const Located& text) {
  const std::size_t begin = text.value.find_first_not_of(kSpaces);
  if (begin == std::string::npos) return {"", text.span, {}};
  return substring(text, begin, text.value.find_last_not_of(kSpaces) + 1);
}

Located dedent(const Located& text) {
  const std::string_view value = text.value;
  const std::size_t first = value.find_first_not_of(" \t");
  if (first == std::string_view::npos || value[first] != '\n') return text;
  const std::size_t indentation = shared_indentation(value);
  LocatedBuilder builder(text.span);
  std::size_t column = 0;
  for (std::size_t i = first + 1; i < value.size(); ++i) {
    if (column >= indentation || value[i] == '\n') {
      builder.append(value.substr(i, 1), offset_of(text, i), offset_of(text, i + 1));
    }
    column = value[i] == '\n' ? 0 : column + 1;
  }
  return builder.finish();
}

LocatedBuilder::LocatedBuilder(const Span& start)
    : text_{"", {start.file, start.begin, start.begin}, {}} {}

void LocatedBuilder::append(std::string_view bytes, std::size_t begin, std::size_t end) {
  if (bytes.empty()) return;
  if (text_.value.empty()) text_.span.begin = text_.span.end = begin;
  const bool copied = bytes.size() == end - begin;
  // Offsets are spelt out only once the value stops being a copy of the file.
  if (!text_.offsets.empty() || !copied || begin != text_.span.end) {
    for (std::size_t i = text_.offsets.size(); i < size(); ++i) {
      text_.offsets.push_back(text_.span.begin + i);
    }
    for (std::size_t i = 0; i < bytes.size(); ++i) {
      text_.offsets.push_back(copied ? begin + i : begin);
    }
  }
  text_.value += bytes;
  text_.span.end = end;
}

Located LocatedBuilder::finish() {
  if (!text_.offsets.empty()) text_.offsets.push_back(text_.span.end);
  return std::move(text_);
}

}  // namespace cocogen::spec
