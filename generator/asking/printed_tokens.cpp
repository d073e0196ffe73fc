#include "asking/printed_tokens.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include "asking/reader.hpp"
#include "syntax/identifier.hpp"
#include "syntax/lexer.hpp"

namespace cocogen::asking {
namespace {

constexpr auto kKeywords = std::to_array<std::string_view>(
    {"fun", "forall", "let", "in", "match", "as", "return", "with", "end", "fix", "cofix", "for"});
constexpr auto kLongSymbols =
    std::to_array<std::string_view>({":=", "=>", "<<:", "<:", ":>", ".("});

bool starts_number(char letter) {
  return std::isdigit(static_cast<unsigned char>(letter)) != 0 || letter == '-';
}

}  // namespace

bool PrintedTokens::sees_name() const {
  return syntax::is_qualified_identifier(token_) && std::ranges::count(kKeywords, token_) == 0;
}

bool PrintedTokens::sees_literal() const {
  return !token_.empty() && (starts_number(token_.front()) || token_.front() == '"');
}

std::string PrintedTokens::take() {
  if (token_.empty()) fail();
  std::string taken(token_);
  advance();
  return taken;
}

bool PrintedTokens::accept(std::string_view token) {
  if (!sees(token)) return false;
  advance();
  return true;
}

void PrintedTokens::expect(std::string_view token) {
  if (!accept(token)) fail();
}

void PrintedTokens::skip_brackets() {
  std::size_t depth = 0;
  do {
    const std::string token = take();
    if (token == "(" || token == "{" || token == "[" || token == ".(") ++depth;
    if (token == ")" || token == "}" || token == "]") --depth;
  } while (depth > 0);
}

void PrintedTokens::fail() const {
  constexpr std::size_t kShown = 60;
  throw Unreadable(std::string(text_.substr(next_ - token_.size(), kShown)));
}

void PrintedTokens::advance() {
  const auto after = [&](std::size_t offset) { return std::min(offset, text_.size()); };
  std::size_t begin = after(text_.find_first_not_of(" \t\r\n", next_));
  if (text_.substr(begin).starts_with("@{")) {
    begin = after(text_.find_first_not_of(" \t\r\n", after(text_.find('}', begin)) + 1));
  }
  next_ = begin == text_.size() ? begin : after(token_end(begin));
  token_ = text_.substr(begin, next_ - begin);
}

std::size_t PrintedTokens::token_end(std::size_t begin) const {
  if (text_[begin] == '"') return syntax::string_end(text_, begin);
  if (starts_number(text_[begin])) {
    return text_.find_first_not_of("0123456789abcdefxp.+-", begin);
  }
  if (const std::size_t end = syntax::qualified_end(text_, begin); end > begin) return end;
  for (const std::string_view symbol : kLongSymbols) {
    if (text_.substr(begin).starts_with(symbol)) return begin + symbol.size();
  }
  return begin + syntax::code_point_at(text_, begin).size;
}

}  // namespace cocogen::asking
