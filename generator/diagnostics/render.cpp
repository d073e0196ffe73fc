#include "diagnostics/render.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string_view>

#include "diagnostics/position.hpp"
#include "diagnostics/utf8.hpp"

namespace cocogen {
namespace {

// How much of a long line is shown, in bytes before and after the start of the span.
constexpr std::size_t kShownBefore = 100;
constexpr std::size_t kShownAfter = 120;
constexpr std::string_view kCut = "...";
constexpr std::string_view kTab = "    ";

constexpr std::string_view kBold = "1";
constexpr std::string_view kRed = "1;31";
constexpr std::string_view kGreen = "1;32";
constexpr std::string_view kYellow = "1;33";
constexpr std::string_view kCyan = "1;36";

// Keeps a spec's bytes from steering the terminal.
std::string printable(std::string_view text) {
  std::string shown;
  for (std::size_t i = 0; i < text.size();) {
    const utf8::Character c = utf8::at(text, i);
    if (c.code == '\t') {
      shown += kTab;
    } else {
      shown += utf8::encode(utf8::is_control(c.code) ? utf8::kReplacement : c.code);
    }
    i += c.size;
  }
  return shown;
}

// `wcwidth` would make messages depend on the locale.
std::size_t cells(char32_t code) {
  const auto within = [code](char32_t first, char32_t last) {
    return code >= first && code <= last;
  };
  if (within(0x300, 0x36F) || within(0x200B, 0x200F) || code == 0xFEFF) return 0;
  const bool wide = within(0x1100, 0x115F) || within(0x2E80, 0xA4CF) || within(0xAC00, 0xD7A3) ||
                    within(0xFF00, 0xFF60) || within(0x1F300, 0x1FAFF);
  return wide ? 2 : 1;
}

std::size_t width(std::string_view text) {
  std::size_t total = 0;
  for (std::size_t i = 0; i < text.size(); i += utf8::at(text, i).size) {
    total += cells(utf8::at(text, i).code);
  }
  return total;
}

std::size_t character_begin(std::string_view text, std::size_t offset) {
  while (offset > 0 && offset < text.size() &&
         (static_cast<unsigned char>(text[offset]) & 0xC0U) == 0x80) {
    --offset;
  }
  return offset;
}

std::string hanging(std::string_view text, std::string_view indent) {
  std::string indented;
  for (const char c : printable(text.substr(0, text.find_last_not_of('\n') + 1))) {
    if (!indented.empty() && indented.back() == '\n' && c != '\n') indented += indent;
    indented += c;
  }
  return indented;
}

class Renderer {
 public:
  explicit Renderer(bool colour) : colour_(colour) {}

  [[nodiscard]] std::string message(const Diagnostic& diagnostic) const {
    const bool warning = diagnostic.kind.outcome == Outcome::Done;
    std::string out = part(diagnostic.span, warning ? "warning:" : "error:", diagnostic.text,
                           warning ? kYellow : kRed);
    for (const Note& note : diagnostic.notes) {
      out += note.span.file ? part(note.span, "note:", note.text, kCyan)
                            : aside("note:", note.text, kCyan);
    }
    if (!diagnostic.help.empty()) out += aside("help:", diagnostic.help, kGreen);
    return out;
  }

 private:
  [[nodiscard]] std::string paint(std::string_view text, std::string_view style) const {
    return colour_ ? fmt::format("\x1b[{}m{}\x1b[0m", style, text) : std::string(text);
  }

  [[nodiscard]] std::string part(const Span& span, std::string_view label, std::string_view text,
                                 std::string_view style) const {
    return fmt::format("{} {} {}\n{}", paint(printable(place(span)) + ":", kBold),
                       paint(label, style), hanging(text, "  "), excerpt(span, style));
  }

  [[nodiscard]] std::string aside(std::string_view label, std::string_view text,
                                  std::string_view style) const {
    return fmt::format("  {} {}\n", paint(label, style), hanging(text, "        "));
  }

  // The span's first line, with a mark under the span.
  [[nodiscard]] std::string excerpt(const Span& span, std::string_view style) const {
    if (!span.file || span.file->text.empty()) return "";
    const std::string_view text = span.file->text;
    const std::size_t begin = std::min(span.begin, text.size());
    const std::size_t window = begin - std::min(begin, kShownBefore + 1);
    const std::size_t first = window + line_begin(text.substr(window), begin - window);
    const std::size_t last = line_end(text, begin);
    const std::size_t from =
        begin - first > kShownBefore ? character_begin(text, begin - kShownBefore) : first;
    const std::size_t to = last - begin > kShownAfter
                               ? std::max(begin, character_begin(text, begin + kShownAfter))
                               : last;
    const std::size_t end = std::clamp(span.end, begin, to);

    const std::string before =
        std::string(from > first ? kCut : "") + printable(text.substr(from, begin - from));
    const std::string marked = printable(text.substr(begin, end - begin));
    const std::string after = printable(text.substr(end, to - end)).append(to < last ? kCut : "");
    const std::string mark = "^" + std::string(std::max<std::size_t>(width(marked), 1) - 1, '~');
    const std::string number = fmt::format("{:>5}", position(text, begin).line);
    return fmt::format("{} | {}{}{}\n{} | {}{}\n", number, before, marked, after,
                       std::string(number.size(), ' '), std::string(width(before), ' '),
                       paint(mark, style));
  }

  bool colour_;
};

}  // namespace

std::string place(const Span& span) {
  if (!span.file) return "cocogen";
  const Position at = position(span.file->text, span.begin);
  return fmt::format("{}:{}:{}", span.file->path, at.line, at.column);
}

std::string render(const Diagnostic& diagnostic, bool colour) {
  return Renderer(colour).message(diagnostic);
}

std::string render(const Diagnostics& diagnostics, bool colour) {
  std::string out;
  for (const Diagnostic& diagnostic : diagnostics.all()) out += render(diagnostic, colour);
  return out;
}

}  // namespace cocogen
