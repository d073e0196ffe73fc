#include "gallina/layout.hpp"

#include <algorithm>
#include <utility>

namespace cocogen::gallina {
namespace {

// Deeper nesting is not indented further, so that the text stays linear in the tree.
constexpr std::size_t kDeepestIndent = 44;

std::size_t columns(std::string_view text) {
  const auto starts_character = [](char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
  };
  return static_cast<std::size_t>(std::ranges::count_if(text, starts_character));
}

// Where the next character goes. Blanks wait for it, so that no line ends in one.
struct Cursor {
  Printed* out;
  std::size_t margin;
  std::size_t column = margin;
  std::size_t blanks = margin;

  void write(std::string_view text) {
    if (!text.empty()) out->text.append(std::exchange(blanks, 0), ' ').append(text);
    const std::size_t line_end = text.rfind('\n');
    column = line_end == std::string_view::npos ? column + columns(text)
                                                : columns(text.substr(line_end + 1));
  }
  void space() {
    ++blanks;
    ++column;
  }
  void break_line(std::size_t indent) {
    out->text += '\n';
    margin = column = blanks = indent;
  }
};

}  // namespace

void Layout::text(std::string_view text) {
  letters_ += text;
  const bool has_lines = text.find('\n') != std::string_view::npos;
  tokens_.push_back({.value = letters_.size(), .length = has_lines ? width_ + 1 : columns(text)});
}

void Layout::closer(std::string_view text) {
  this->text(text);
  tokens_.back().kind = Kind::Closer;
}

void Layout::space(std::size_t extra) {
  tokens_.push_back({.kind = Kind::Space, .value = extra});
}

void Layout::newline() {
  tokens_.push_back({Kind::Newline});
}

void Layout::open(std::size_t indent, Breaks breaks) {
  tokens_.push_back({Kind::Open, breaks, indent});
}

void Layout::close() {
  tokens_.push_back({Kind::Close});
}

void Layout::align() {
  tokens_.push_back({Kind::Align});
}

void Layout::begin_mark(const Span& span) {
  tokens_.push_back({.kind = Kind::BeginMark, .value = spans_.size()});
  spans_.push_back(span);
}

void Layout::end_mark() {
  tokens_.push_back({Kind::EndMark});
}

// A space reaches to the next break of its own box or of one around it. A box reaches to the first
// break after its end.
void Layout::measure() {
  struct Stretch {
    Token* token = nullptr;
    std::size_t start = 0;
  };
  struct Box {
    Stretch whole;
    Stretch last_space;
  };
  std::vector<Box> boxes(1);
  std::vector<Stretch> ending;  // These end at the next break.
  std::size_t total = 0;
  const auto end_stretches = [&] {
    ending.push_back(std::exchange(boxes.back().last_space, {}));
    for (const Stretch& each : ending) {
      if (each.token != nullptr) each.token->length = total - each.start;
    }
    ending.clear();
  };
  for (Token& token : tokens_) {
    if (token.kind == Kind::Text || token.kind == Kind::Closer) {
      total += token.length;
    } else if (token.kind == Kind::Open) {
      boxes.push_back({{&token, total}, {}});
    } else if (token.kind == Kind::Close) {
      ending.insert(ending.end(), {boxes.back().whole, boxes.back().last_space});
      boxes.pop_back();
    } else if (token.kind == Kind::Space) {
      end_stretches();
      boxes.back().last_space = {&token, total++};
    } else if (token.kind == Kind::Newline) {
      end_stretches();
      total += width_ + 1;
    }
  }
  end_stretches();
}

void Layout::flush(Printed& out, std::size_t indent) {
  measure();
  struct Box {
    std::size_t indent = 0;
    bool breaks_all = false;
  };
  std::vector<Box> boxes = {{indent}};
  std::vector<Origin> marks;
  Cursor cursor{&out, indent};
  std::size_t written = 0;
  for (const Token& token : tokens_) {
    const bool fits = cursor.column + token.length <= width_;
    switch (token.kind) {
      case Kind::Closer:
        if (!fits) cursor.break_line(boxes.back().indent);
        [[fallthrough]];
      case Kind::Text:
        cursor.write(std::string_view(letters_).substr(written, token.value - written));
        written = token.value;
        break;
      case Kind::Space:
        if (fits && !boxes.back().breaks_all) {
          cursor.space();
          break;
        }
        [[fallthrough]];
      case Kind::Newline:
        cursor.break_line(boxes.back().indent + token.value);
        break;
      case Kind::Open:
        boxes.push_back({std::min(cursor.margin + token.value, kDeepestIndent),
                         token.breaks == Breaks::AllOrNone && !fits});
        break;
      case Kind::Close:
        boxes.pop_back();
        break;
      case Kind::Align:
        cursor.margin = cursor.column;
        break;
      case Kind::BeginMark:
        marks.push_back({out.text.size() + cursor.blanks, 0, std::move(spans_[token.value])});
        break;
      case Kind::EndMark:
        marks.back().end = std::max(marks.back().begin, out.text.size());
        out.origins.push_back(std::move(marks.back()));
        marks.pop_back();
        break;
    }
  }
  *this = Layout(width_);
}

}  // namespace cocogen::gallina
