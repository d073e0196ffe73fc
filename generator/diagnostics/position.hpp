#pragma once

#include <cstddef>
#include <string_view>

namespace cocogen {

// Both count from 1. A column counts characters, not bytes.
struct Position {
  std::size_t line = 1;
  std::size_t column = 1;
};

Position position(std::string_view text, std::size_t offset);

// The bounds of the line that holds `offset`, without its line end.
std::size_t line_begin(std::string_view text, std::size_t offset);
std::size_t line_end(std::string_view text, std::size_t offset);

}  // namespace cocogen
