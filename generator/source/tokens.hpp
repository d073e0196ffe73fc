#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

// Rocq's lexical structure, as far as it is the same under every notation.
namespace cocogen::source {

struct Token {
  enum class Kind : std::uint8_t {
    Word,    // A name, perhaps qualified, a keyword or a number.
    Symbol,  // `:=`, `..`, or any other single character.
    String,
    Comment,
    Stop,     // A full stop before white space or the end of the text.
    Unclosed  // A string or a comment that runs to the end of the text.
  };

  Kind kind = Kind::Symbol;
  std::size_t begin = 0;
  std::string_view text;

  [[nodiscard]] std::size_t end() const { return begin + text.size(); }
};

// The first token at or after `from`. Any bytes are accepted.
std::optional<Token> next_token(std::string_view text, std::size_t from);

}  // namespace cocogen::source
