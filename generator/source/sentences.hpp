#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "source/tokens.hpp"

namespace cocogen::source {

// A command or a tactic with its full stop, or a bullet or a brace of a proof.
struct Sentence {
  std::vector<Token> comments;  // Those since the sentence before, and those inside this one.
  std::vector<Token> tokens;    // Without comments. Empty only after the last sentence of a text.
  std::size_t command = 0;      // The first token after attributes, `Local`, `Time` and the like.

  [[nodiscard]] std::size_t begin() const { return tokens.front().begin; }
  [[nodiscard]] std::size_t end() const { return tokens.back().end(); }
  // The token so many places after the start of the command, or "" if there is none.
  [[nodiscard]] std::string_view word(std::size_t place) const;
  // The tokens before the command.
  [[nodiscard]] std::span<const Token> prefix() const { return {tokens.data(), command}; }
  // True under `Fail` or `Succeed`, which undo the sentence.
  [[nodiscard]] bool undone() const;
};

// Cuts any text into sentences, which point into it. What follows the last full stop is a last
// sentence, which may be only comments.
std::vector<Sentence> sentences(std::string_view text);

// 1 for an opening bracket, -1 for a closing one, else 0.
int nesting(const Token& token);

}  // namespace cocogen::source
