#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/lexer.hpp"

namespace cocogen::syntax {

// The parser's place among the tokens. Each function that fails throws a SyntaxError.
class Cursor {
 public:
  explicit Cursor(const Located& source) : source_(source), tokens_(tokenise(source)) {}

  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const;
  [[nodiscard]] bool sees(std::string_view symbol, std::size_t ahead = 0) const;
  [[nodiscard]] std::size_t size() const { return tokens_.size(); }
  const Token& take();
  bool accept(std::string_view symbol);
  void expect(std::string_view symbol);
  // Expects the symbol that matches `opener`.
  void close(const Token& opener, std::string_view symbol);

  [[nodiscard]] Span span(const Token& token) const;
  // From `first` to the last token taken.
  [[nodiscard]] Span span_from(const Token& first) const;

  [[noreturn]] void unexpected(std::string_view wanted) const;

 private:
  const Located& source_;
  std::vector<Token> tokens_;
  std::size_t at_ = 0;
};

}  // namespace cocogen::syntax
