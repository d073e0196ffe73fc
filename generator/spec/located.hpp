#pragma once

#include <cstddef>
#include <string_view>

#include "diagnostics/source.hpp"

// Edits of a scalar that keep the place of each byte.
namespace cocogen::spec {

constexpr std::string_view kSpaces = " \t\n\r";

inline bool is_space(char c) {
  return c == ' ' || c == '\t' || c == '\n' || c == '\r';
}

// `text` with `to` in place of each `from`.
std::string replaced(std::string_view text, std::string_view from, std::string_view to);

Located verbatim(const Span& span);

// Where a byte of the value, or its end, is in the file.
std::size_t offset_of(const Located& text, std::size_t index);

Located substring(const Located& text, std::size_t begin, std::size_t end);

Located trim(const Located& text);

// If the first line is blank, removes the indentation that the other lines share.
Located dedent(const Located& text);

// Builds a scalar from pieces of a file.
class LocatedBuilder {
 public:
  explicit LocatedBuilder(const Span& start);

  // Appends `bytes`, which stand for the range [begin, end) of the file.
  void append(std::string_view bytes, std::size_t begin, std::size_t end);

  [[nodiscard]] std::size_t size() const { return text_.value.size(); }

  Located finish();

 private:
  Located text_;
};

}  // namespace cocogen::spec
