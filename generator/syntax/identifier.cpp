#include "syntax/identifier.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "diagnostics/utf8.hpp"

namespace cocogen::syntax {
namespace {

struct Range {
  char32_t first;
  char32_t last;
};

// Whole blocks, so a little more than Rocq's letters. Rocq reports the rest.
constexpr auto kLetters = std::to_array<Range>({{'a', 'z'},
                                                {'A', 'Z'},
                                                {'_', '_'},
                                                {0xAA, 0xAA},
                                                {0xB5, 0xB5},
                                                {0xBA, 0xBA},
                                                {0xC0, 0xD6},
                                                {0xD8, 0xF6},
                                                {0xF8, 0x2C1},
                                                {0x370, 0x37D},
                                                {0x386, 0x167F},
                                                {0x1681, 0x1FFC},
                                                {0x2090, 0x209C},
                                                {0x2102, 0x213F},
                                                {0x2C00, 0x2DFF},
                                                {0x3041, 0xD7FF},
                                                {0x1D400, 0x1D7CB},
                                                {0x20000, 0x2FFFF}});

constexpr auto kDigitsAndMarks = std::to_array<Range>(
    {{'0', '9'}, {'\'', '\''}, {0xB2, 0xB3}, {0xB9, 0xB9}, {0x2070, 0x2079}, {0x207F, 0x2089}});

// `ltac` and its like are not keywords, but `(ltac : (t))` would run a tactic.
constexpr auto kKeywords = std::to_array<std::string_view>(
    {"_",     "Axiom",  "CoFixpoint", "Definition", "Fixpoint", "Hypothesis", "Parameter", "Prop",
     "SProp", "Set",    "Theorem",    "Type",       "Variable", "as",         "at",        "by",
     "cofix", "else",   "end",        "exists",     "exists2",  "fix",        "for",       "forall",
     "fun",   "if",     "in",         "let",        "ltac",     "ltac1",      "ltac2",     "match",
     "mod",   "return", "then",       "using",      "where",    "with"});

bool within(std::span<const Range> ranges, char32_t value) {
  return std::any_of(ranges.begin(), ranges.end(),
                     [&](Range range) { return range.first <= value && value <= range.last; });
}

}  // namespace

CodePoint code_point_at(std::string_view text, std::size_t offset) {
  if (offset >= text.size()) return {};
  const utf8::Character character = utf8::at(text, offset);
  return {character.code, character.size};
}

std::size_t identifier_end(std::string_view text, std::size_t offset) {
  for (std::size_t end = offset;;) {
    const CodePoint next = code_point_at(text, end);
    if (!within(kLetters, next.value) && (end == offset || !within(kDigitsAndMarks, next.value))) {
      return end;
    }
    end += next.size;
  }
}

std::size_t qualified_end(std::string_view text, std::size_t offset) {
  std::size_t end = identifier_end(text, offset);
  while (end > offset && end < text.size() && text[end] == '.') {
    const std::size_t further = identifier_end(text, end + 1);
    if (further == end + 1) break;
    end = further;
  }
  return end;
}

bool is_keyword(std::string_view word) {
  return std::find(kKeywords.begin(), kKeywords.end(), word) != kKeywords.end();
}

std::string_view unqualified(std::string_view name) {
  const std::size_t dot = name.rfind('.');
  return dot == std::string_view::npos ? name : name.substr(dot + 1);
}

}  // namespace cocogen::syntax
