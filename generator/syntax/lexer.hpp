#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "diagnostics/diagnostic.hpp"

namespace cocogen::syntax {

enum class TokenKind { Name, Literal, Symbol, End };

// Keywords are symbols. The text of `→` and its like is their ASCII form.
struct Token {
  TokenKind kind = TokenKind::End;
  std::string_view text;
  std::size_t begin = 0;
  std::size_t end = 0;
};

// Thrown by the lexer and the parser, and caught by `parse_term`.
struct SyntaxError {
  Diagnostic diagnostic;
};

// The lexer stops just past this many, and the parser then refuses the term.
constexpr std::size_t kMaxTokens = 500000;

// The tokens point into `source`. The last one is an End.
std::vector<Token> tokenise(const Located& source);

// The offset just after the string or the comment that opens at `offset`, or npos.
std::size_t string_end(std::string_view text, std::size_t offset);
std::size_t comment_end(std::string_view text, std::size_t offset);

}  // namespace cocogen::syntax
