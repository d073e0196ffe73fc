#include "source/tokens.hpp"

#include <algorithm>

#include "diagnostics/utf8.hpp"
#include "syntax/identifier.hpp"

namespace cocogen::source {
namespace {

constexpr std::size_t kNone = std::string_view::npos;
constexpr std::string_view kBlanks = " \t\n\r\f";

// A quote inside a string is doubled, so it reads as two strings that touch.
std::size_t string_end(std::string_view text, std::size_t at) {
  while (at < text.size() && text[at] == '"') {
    const std::size_t close = text.find('"', at + 1);
    if (close == kNone) return kNone;
    at = close + 1;
  }
  return at;
}

// Comments nest, and a string inside one hides `*)`.
std::size_t comment_end(std::string_view text, std::size_t at) {
  std::size_t depth = 0;
  while (at < text.size()) {
    const std::string_view pair = text.substr(at, 2);
    if (pair == "(*" || pair == "*)") {
      at += 2;
      depth = pair == "(*" ? depth + 1 : depth - 1;
      if (depth == 0) return at;
    } else {
      at = text[at] == '"' ? string_end(text, at) : at + 1;
    }
  }
  return kNone;
}

}  // namespace

std::optional<Token> next_token(std::string_view text, std::size_t from) {
  const std::size_t at = text.find_first_not_of(kBlanks, from);
  if (at == kNone) return std::nullopt;
  const auto token = [&](Token::Kind kind, std::size_t end) {
    return Token{end == kNone ? Token::Kind::Unclosed : kind, at, text.substr(at, end - at)};
  };
  const std::string_view rest = text.substr(at);
  if (rest.starts_with("(*")) return token(Token::Kind::Comment, comment_end(text, at));
  if (rest.front() == '"') return token(Token::Kind::String, string_end(text, at));
  const std::size_t name_end = syntax::qualified_end(text, at);
  if (name_end > at) return token(Token::Kind::Word, name_end);
  const std::size_t number_end = std::min(text.find_first_not_of("0123456789", at), text.size());
  if (number_end > at) return token(Token::Kind::Word, number_end);
  if (rest.front() == '.') {
    // `..` belongs to recursive notations, and `...` ends a sentence as `.` does.
    const std::size_t dots =
        std::min(rest.substr(0, 3).find_first_not_of('.'), rest.substr(0, 3).size());
    const bool last = dots == rest.size() || kBlanks.find(rest[dots]) != kNone;
    return token(last && dots != 2 ? Token::Kind::Stop : Token::Kind::Symbol, at + dots);
  }
  return token(Token::Kind::Symbol, at + (rest.starts_with(":=") ? 2 : utf8::at(text, at).size));
}

}  // namespace cocogen::source
