#include "spec/yaml_input.hpp"

#include <algorithm>
#include <set>

#include "diagnostics/position.hpp"
#include "diagnostics/utf8.hpp"
#include "spec/located.hpp"
#include "spec/yaml_scalar.hpp"

namespace cocogen::spec {
namespace {

constexpr std::size_t kNone = std::string_view::npos;
constexpr std::string_view kBlanks = " \t";

// If the line ends with `|` or `>` after a key or a dash, the column of that key or dash.
std::size_t block_owner(std::string_view line) {
  line = line.substr(0, std::min(line.find(" #"), line.find("\t#")));
  line = line.substr(0, line.find_last_not_of(" \t+-") + 1);
  if (!line.ends_with('|') && !line.ends_with('>')) return kNone;
  line.remove_suffix(1);
  const std::size_t key = line.find_first_not_of(" -");
  if (key == kNone) return line.rfind('-');
  return line.find(':') == kNone ? kNone : key;
}

// The characters that the text has, as they are or as escapes.
std::set<char32_t> rare_characters(std::string_view text) {
  std::set<char32_t> found;
  for (std::size_t at = 0; at < text.size(); at += utf8::at(text, at).size) {
    const char32_t code =
        text[at] == '\\' ? read_escape(text.substr(at)).code : utf8::at(text, at).code;
    if (code > 0xFFFF) found.insert(code);
  }
  return found;
}

}  // namespace

YamlInput::YamlInput(std::string_view original) : original_(original), json_(is_json(original)) {
  const bool pairs = json_ && original.find("\\u") != kNone;
  if (utf8::length(original) == original.size() && original.find('\t') == kNone && !pairs) {
    text_ = original;
    return;
  }
  for (std::size_t begin = 0; begin < original.size(); begin = line_end(original, begin) + 1) {
    const std::size_t end = line_end(original, begin);
    add_line(begin, end);
    if (end < original.size()) add("\n", end);
  }
}

void YamlInput::add_line(std::size_t begin, std::size_t end) {
  const std::string_view line = original_.substr(begin, end - begin);
  const std::size_t spaces = std::min(line.find_first_not_of(' '), line.size());
  const std::size_t first = std::min(line.find_first_not_of(kBlanks), line.size());
  const bool blank = first == line.size();
  const bool indented = block_ != Block::None && spaces >= indentation_;
  if (indented && block_ == Block::Opened && !blank) {
    block_ = Block::Inside;
    indentation_ = spaces;
    if (first == spaces) return copy(begin, end);
    // While libyaml looks for the block's indentation, it takes any tab for a part of that.
    copy(begin, begin + spaces);
    add(stand_in("\t"), begin + spaces);
    return copy(begin + spaces + 1, end);
  }
  if (indented && block_ == Block::Inside) return copy(begin, end);
  // What stands before a comment, or on a blank line, indents nothing.
  const bool idle = blank || line[first] == '#';
  copy(idle && first > spaces ? begin + first : begin, end);
  if (blank) return;
  const std::size_t owner = idle ? kNone : block_owner(line);
  block_ = owner == kNone ? Block::None : Block::Opened;
  indentation_ = owner + 1;
}

void YamlInput::copy(std::size_t begin, std::size_t end) {
  bool escaped = false;
  for (std::size_t at = begin; at < end;) {
    escaped = json_ && !escaped && original_[at] == '\\';
    const Escape escape = escaped ? read_escape(original_.substr(at)) : Escape{};
    if (escape.surrogates) {
      add(utf8::encode(escape.code), at);
      at += escape.size;
      escaped = false;
      continue;
    }
    const utf8::Character next = utf8::at(original_, at);
    const std::string_view bytes = original_.substr(at, next.size);
    add(next.code == 0x2028 || next.code == 0x2029 ? stand_in(bytes) : bytes, at);
    at += next.size;
  }
}

void YamlInput::add(std::string_view character, std::size_t at) {
  text_ += character;
  offsets_.push_back(static_cast<std::uint32_t>(at));
}

// A private-use character that the file does not have.
const std::string& YamlInput::stand_in(std::string_view character) {
  for (const auto& [hidden, substitute] : hidden_) {
    if (hidden == character) return substitute;
  }
  std::set<char32_t> taken = rare_characters(original_);
  for (const auto& [hidden, substitute] : hidden_) taken.insert(utf8::at(substitute, 0).code);
  char32_t code = 0x10FFFD;
  while (taken.contains(code)) --code;
  return hidden_.emplace_back(character, utf8::encode(code)).second;
}

std::size_t YamlInput::offset(std::size_t index) const {
  if (offsets_.empty()) return std::min(index, original_.size());
  return index < offsets_.size() ? offsets_[index] : original_.size();
}

std::string YamlInput::restore(std::string value) const {
  for (const auto& [hidden, substitute] : hidden_) value = replaced(value, substitute, hidden);
  return value;
}

}  // namespace cocogen::spec
