#include "syntax/cursor.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "syntax/identifier.hpp"

namespace cocogen::syntax {
namespace {

constexpr DiagnosticKind kUnexpectedToken{"unexpected-token", Outcome::BadInput};
constexpr DiagnosticKind kUnclosedBracket{"unclosed-bracket", Outcome::BadInput};
constexpr DiagnosticKind kForbiddenInTerm{"forbidden-in-term", Outcome::BadInput};

}  // namespace

const Token& Cursor::peek(std::size_t ahead) const {
  return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
}

bool Cursor::sees(std::string_view symbol, std::size_t ahead) const {
  const Token& token = peek(ahead);
  return token.kind == TokenKind::Symbol && token.text == symbol;
}

const Token& Cursor::take() {
  const Token& token = peek();
  if (token.kind != TokenKind::End) ++at_;
  return token;
}

bool Cursor::accept(std::string_view symbol) {
  if (!sees(symbol)) return false;
  take();
  return true;
}

void Cursor::expect(std::string_view symbol) {
  if (!accept(symbol)) unexpected(fmt::format("`{}`", symbol));
}

void Cursor::close(const Token& opener, std::string_view symbol) {
  if (peek().kind == TokenKind::End) {
    throw SyntaxError{{kUnclosedBracket, span(opener),
                       fmt::format("this `{}` is never closed", opener.text),
                       fmt::format("add the matching `{}`", symbol)}};
  }
  expect(symbol);
}

Span Cursor::span(const Token& token) const {
  return source_.slice(token.begin, token.end);
}

Span Cursor::span_from(const Token& first) const {
  return source_.slice(first.begin, at_ == 0 ? first.end : tokens_[at_ - 1].end);
}

void Cursor::unexpected(std::string_view wanted) const {
  const Token& found = peek();
  if (sees("fix") || sees("cofix")) {
    throw SyntaxError{{kForbiddenInTerm, span(found),
                       fmt::format("only Rocq can read a local `{}`", found.text),
                       "make it a definition of its own; for a `fix`, with the key `struct`"}};
  }
  if (sees("ltac") || sees("ltac1") || sees("ltac2")) {
    throw SyntaxError{{kForbiddenInTerm, span(found), "a term cannot hold a tactic",
                       "define the value in `preamble`, and name it here"}};
  }
  if (found.kind == TokenKind::End) {
    throw SyntaxError{{kUnexpectedToken, span(found),
                       fmt::format("expected {}, but the term ends here", wanted),
                       "complete the term"}};
  }
  throw SyntaxError{{kUnexpectedToken, span(found),
                     fmt::format("expected {}, but found `{}`", wanted, found.text),
                     is_keyword(found.text)
                         ? fmt::format("`{}` is a keyword, and cannot be a name", found.text)
                         : "check the brackets and the operators up to here"}};
}

}  // namespace cocogen::syntax
