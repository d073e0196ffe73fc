#include "spec/identifier.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "diagnostics/utf8.hpp"

namespace cocogen::spec {
namespace {

struct Range {
  char32_t first;
  char32_t last;
};

// Rocq's letters, block by block. Rocq itself refuses the rare symbol inside one of these.
constexpr auto kLetters = std::to_array<Range>({
    {'A', 'Z'},       {'_', '_'},       {'a', 'z'},         {0xAA, 0xAA},       {0xB5, 0xB5},
    {0xBA, 0xBA},     {0xC0, 0xD6},     {0xD8, 0xF6},       {0xF8, 0x2FF},      {0x370, 0x37D},
    {0x37F, 0x1FFF},  {0x2071, 0x2071}, {0x207F, 0x207F},   {0x2090, 0x209C},   {0x2102, 0x214E},
    {0x2C00, 0x2DFF}, {0x3040, 0xD7FF}, {0x10000, 0x1D7CB}, {0x20000, 0x3134A},
});

// What may follow the first letter, besides letters: primes, digits, and raised or lowered digits.
constexpr auto kLaterCharacters = std::to_array<Range>({
    {'\'', '\''},
    {'0', '9'},
    {0xB2, 0xB3},
    {0xB9, 0xB9},
    {0x2070, 0x2079},
    {0x2080, 0x2089},
    {0x1D7CE, 0x1D7FF},
});

constexpr auto kKeywords = std::to_array<std::string_view>({
    "_",     "Axiom",  "CoFixpoint", "Definition", "Fixpoint", "Hypothesis", "Parameter",
    "Prop",  "SProp",  "Set",        "Theorem",    "Type",     "Variable",   "as",
    "at",    "by",     "cofix",      "else",       "end",      "exists",     "exists2",
    "fix",   "for",    "forall",     "fun",        "if",       "in",         "let",
    "match", "return", "then",       "using",      "where",    "with",
});

bool is_within(char32_t code, std::span<const Range> ranges) {
  return std::ranges::any_of(
      ranges, [code](const Range& range) { return code >= range.first && code <= range.last; });
}

}  // namespace

bool is_identifier(std::string_view text) {
  for (std::size_t i = 0; i < text.size();) {
    const utf8::Character c = utf8::at(text, i);
    if (!is_within(c.code, kLetters) && (i == 0 || !is_within(c.code, kLaterCharacters))) {
      return false;
    }
    i += c.size;
  }
  return !text.empty();
}

bool is_qualified_identifier(std::string_view text) {
  for (std::size_t dot = text.find('.'); dot != std::string_view::npos; dot = text.find('.')) {
    if (!is_identifier(text.substr(0, dot))) return false;
    text.remove_prefix(dot + 1);
  }
  return is_identifier(text);
}

bool is_keyword(std::string_view text) {
  return std::ranges::find(kKeywords, text) != kKeywords.end();
}

}  // namespace cocogen::spec
