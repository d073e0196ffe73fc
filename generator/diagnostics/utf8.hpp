#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace cocogen::utf8 {

constexpr char32_t kReplacement = 0xFFFD;

struct Character {
  char32_t code = kReplacement;
  std::size_t size = 1;
  bool valid = false;
};

// The character that starts at `offset`. A malformed sequence counts as one invalid byte.
Character at(std::string_view text, std::size_t offset);

std::string encode(char32_t code);

// The number of characters.
std::size_t length(std::string_view text);

// True of what a terminal would obey and not show. Tabs and line ends are not included.
bool is_control(char32_t code);

// Lowers ASCII letters only, so that the result does not depend on the locale.
std::string lowercase(std::string_view text);

}  // namespace cocogen::utf8
