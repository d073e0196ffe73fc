#include "spec/lookalikes.hpp"

#include <fmt/core.h>

#include <cstdint>
#include <string_view>

#include "diagnostics/utf8.hpp"

namespace cocogen::spec {
namespace {

constexpr DiagnosticKind kTypographicQuote{"typographic-quote", Outcome::BadInput};
constexpr DiagnosticKind kUnusualSpace{"unusual-space", Outcome::BadInput};
constexpr DiagnosticKind kCombiningAccent{"combining-accent", Outcome::BadInput};

bool is_among(char32_t code, std::u32string_view codes) {
  return codes.find(code) != std::u32string_view::npos;
}

std::string_view space_name(char32_t code) {
  if (is_among(code, U"\u00A0\u2007\u202F")) return "a non-breaking space";
  if (is_among(code, U"\u00AD\u200B\u200C\u200D\u200E\u200F\u2060\uFEFF") ||
      (code >= 0x202A && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069)) {
    return "an invisible character";
  }
  if ((code >= 0x2000 && code <= 0x200A) || is_among(code, U"\u2028\u2029\u205F\u3000")) {
    return "a typographic space";
  }
  return "";
}

std::optional<Diagnostic> lookalike_at(const Located& text, std::size_t index, bool quotes) {
  const utf8::Character c = utf8::at(text.value, index);
  if (c.code < 0x80) return std::nullopt;
  if (const std::string_view name = space_name(c.code); !name.empty()) {
    return Diagnostic{
        kUnusualSpace, text.slice(index, index + c.size),
        fmt::format("this is {} (U+{:04X})", name, static_cast<std::uint32_t>(c.code)),
        "delete it, or type an ordinary space in its place"};
  }
  if (quotes && c.code >= 0x300 && c.code <= 0x36F) {
    return Diagnostic{
        kCombiningAccent, text.slice(index, index + c.size),
        fmt::format("this accent is a character of its own (U+{:04X}), which Rocq does not read",
                    static_cast<std::uint32_t>(c.code)),
        "type the accented letter as one character, or save the file in Unicode's form NFC"};
  }
  const bool single = is_among(c.code, U"\u2018\u2019\u201A");
  if (quotes && (single || is_among(c.code, U"\u201C\u201D\u201E"))) {
    return Diagnostic{kTypographicQuote, text.slice(index, index + c.size),
                      fmt::format("{} is a typographic quote", utf8::encode(c.code)),
                      fmt::format("type the straight quote {} in its place", single ? '\'' : '"')};
  }
  return std::nullopt;
}

std::optional<Diagnostic> find_in_code(const Located& text, bool quotes) {
  const std::string_view value = text.value;
  std::size_t comments = 0;
  bool in_string = false;
  for (std::size_t i = 0; i < value.size(); ++i) {
    const char c = value[i];
    if (c == '"') in_string = !in_string;
    if (in_string) continue;
    if (c == '(' && value.substr(i, 2) == "(*") {
      ++comments;
      ++i;
    } else if (comments > 0 && value.substr(i, 2) == "*)") {
      --comments;
      ++i;
    } else if (comments == 0 && static_cast<unsigned char>(c) >= 0xC0) {
      if (auto found = lookalike_at(text, i, quotes)) return found;
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Diagnostic> find_lookalike(const Located& text) {
  const std::string_view value = text.value;
  for (std::size_t i = 0; i < value.size(); ++i) {
    if (static_cast<unsigned char>(value[i]) < 0xC0) continue;
    if (auto found = lookalike_at(text, i, true)) return found;
  }
  return std::nullopt;
}

std::optional<Diagnostic> find_lookalike_in_term(const Located& text) {
  return find_in_code(text, true);
}

std::optional<Diagnostic> find_lookalike_in_sentences(const Located& text) {
  return find_in_code(text, false);
}

}  // namespace cocogen::spec
