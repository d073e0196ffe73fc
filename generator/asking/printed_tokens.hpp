#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace cocogen::asking {

// A place among the tokens of text that Rocq has printed. Universe instances are skipped. Each
// function that fails throws Unreadable.
class PrintedTokens {
 public:
  explicit PrintedTokens(std::string_view text) : text_(text) { advance(); }

  // Empty at the end.
  [[nodiscard]] std::string_view peek() const { return token_; }
  [[nodiscard]] bool sees(std::string_view token) const { return token_ == token; }
  [[nodiscard]] bool sees_name() const;
  [[nodiscard]] bool sees_literal() const;
  std::string take();
  bool accept(std::string_view token);
  void expect(std::string_view token);
  // Takes all up to the bracket that closes the one at hand.
  void skip_brackets();

  [[noreturn]] void fail() const;

 private:
  void advance();
  [[nodiscard]] std::size_t token_end(std::size_t begin) const;

  std::string_view text_;
  std::string_view token_;
  std::size_t next_ = 0;
};

}  // namespace cocogen::asking
