#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "text/printed.hpp"

namespace cocogen::gallina {

// Breaks text into lines, by Oppen's method: the text is nested boxes, and a box that does not fit
// on its line is broken at its spaces.
class Layout {
 public:
  enum class Breaks { AsNeeded, AllOrNone };

  explicit Layout(std::size_t width) : width_(width) {}

  void text(std::string_view text);
  // A closing bracket or punctuation. It starts a new line only if a run of them fills the line.
  void closer(std::string_view text);
  // A space, or else a line break that is indented by `extra` more than the box.
  void space(std::size_t extra = 0);
  void newline();
  // The box's later lines start `indent` columns to the right of its first line.
  void open(std::size_t indent, Breaks breaks = Breaks::AsNeeded);
  void close();
  // Counts the line as starting at this column, as it does after a bullet.
  void align();
  // What lies between these two stands for `span`.
  void begin_mark(const Span& span);
  void end_mark();

  // Lays out what was added, whose boxes and marks must all be closed, and appends it to `out`.
  void flush(Printed& out, std::size_t indent);

 private:
  enum class Kind { Text, Closer, Space, Newline, Open, Close, Align, BeginMark, EndMark };
  struct Token {
    Kind kind = Kind::Text;
    Breaks breaks = Breaks::AsNeeded;
    std::size_t value = 0;   // The text's end in `letters_`, an indent, or the mark's index.
    std::size_t length = 0;  // Columns that the text needs, or what follows a space or an `Open`.
  };

  void measure();

  std::size_t width_;
  std::vector<Token> tokens_;
  std::string letters_;
  std::vector<Span> spans_;
};

}  // namespace cocogen::gallina
