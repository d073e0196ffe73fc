#include "spec/yaml_scalar.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>

#include "diagnostics/position.hpp"
#include "diagnostics/utf8.hpp"
#include "spec/located.hpp"

namespace cocogen::spec {
namespace {

Escape numeric_escape(std::string_view text, std::size_t digits) {
  const std::string_view number = text.substr(2, digits);
  std::uint32_t code = 0;
  std::from_chars(number.begin(), number.end(), code, 16);
  return {code, 2 + number.size()};
}

// Where the scalar itself starts, after any anchor, tag and comments between them.
std::size_t skip_properties(std::string_view text, std::size_t at) {
  while (at < text.size()) {
    if (text[at] == '&' || text[at] == '!') {
      at = std::min(text.find_first_of(kSpaces, at), text.size());
    } else if (text[at] == '#') {
      at = line_end(text, at);
    } else if (is_space(text[at])) {
      ++at;
    } else {
      break;
    }
  }
  return at;
}

// One character of the source, however it is written.
struct Unit {
  std::size_t size;
  bool space;
};

Unit unit_at(std::string_view text, std::size_t at, ScalarStyle style) {
  if (style == ScalarStyle::DoubleQuoted && text[at] == '\\') {
    const Escape escape = read_escape(text.substr(at));
    return {escape.size, escape.code < 0x80 && is_space(static_cast<char>(escape.code))};
  }
  if (style == ScalarStyle::SingleQuoted && text.substr(at, 2) == "''") return {2, false};
  return {utf8::at(text, at).size, is_space(text[at])};
}

}  // namespace

bool is_json(std::string_view text) {
  const std::size_t first = text.find_first_not_of(kSpaces);
  return first != std::string_view::npos && text[first] == '{';
}

Escape read_escape(std::string_view text) {
  if (text.size() < 2) return {'\\', text.size()};
  if (text[1] == 'x') return numeric_escape(text, 2);
  if (text[1] == 'U') return numeric_escape(text, 8);
  if (text[1] != 'u') {
    const bool space = std::string_view("ntr \t\n").find(text[1]) != std::string_view::npos;
    return {space ? U' ' : U'\\', 1 + utf8::at(text, 1).size};
  }
  const Escape high = numeric_escape(text, 4);
  const std::string_view rest = text.substr(high.size);
  if (high.code >> 10U != 0xD800 >> 10U || !rest.starts_with("\\u")) return high;
  const Escape low = numeric_escape(rest, 4);
  if (low.code >> 10U != 0xDC00 >> 10U) return high;
  return {0x10000 + ((high.code & 0x3FFU) << 10U) + (low.code & 0x3FFU), high.size + low.size,
          true};
}

// Folding and indentation change only white space. So the other characters of the value match
// those of the source one for one, and white space is placed just after the last of them.
Located locate(const YamlEvent& scalar) {
  const std::string_view text = std::string_view(scalar.span.file->text).substr(0, scalar.span.end);
  const std::string_view value = scalar.value;
  if (value.empty()) return {"", scalar.span, {}};
  std::size_t at = skip_properties(text, scalar.span.begin);
  if (scalar.style == ScalarStyle::Block) at = line_end(text, at);
  if (scalar.style != ScalarStyle::Plain) at = std::min(at + 1, text.size());
  const bool escapes = value.find_first_of("\\'") != std::string_view::npos;
  if (!escapes && text.substr(at).starts_with(value)) {
    return verbatim({scalar.span.file, at, at + value.size()});
  }
  LocatedBuilder builder({scalar.span.file, at, at});
  for (std::size_t i = 0; i < value.size();) {
    const bool space = is_space(value[i]);
    const std::size_t size = utf8::at(value, i).size;
    std::size_t width = space && at < text.size() && text[at] == value[i] ? 1 : 0;
    while (!space && at < text.size()) {
      const Unit unit = unit_at(text, at, scalar.style);
      if (!unit.space) {
        width = unit.size;
        break;
      }
      at += unit.size;
    }
    builder.append(value.substr(i, size), at, at + width);
    at += width;
    i += size;
  }
  return builder.finish();
}

}  // namespace cocogen::spec
