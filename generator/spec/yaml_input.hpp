#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace cocogen::spec {

// A file's text as libyaml must get it to read it as YAML 1.2 and JSON do. libyaml takes U+2028 and
// U+2029 for line ends, refuses some valid tabs, and refuses the surrogate pairs that JSON writers
// use for a letter such as U+1D538.
class YamlInput {
 public:
  explicit YamlInput(std::string_view original);

  [[nodiscard]] const std::string& text() const { return text_; }
  // libyaml counts characters of `text()`. This gives the byte offset in the file.
  [[nodiscard]] std::size_t offset(std::size_t index) const;
  // A scalar's value, with the characters that were hidden from libyaml put back.
  [[nodiscard]] std::string restore(std::string value) const;

 private:
  void add_line(std::size_t begin, std::size_t end);
  void copy(std::size_t begin, std::size_t end);
  void add(std::string_view character, std::size_t at);
  const std::string& stand_in(std::string_view character);

  std::string_view original_;
  bool json_;
  std::string text_;
  std::vector<std::uint32_t> offsets_;  // Of each character. Empty if the text is plain ASCII.
  std::vector<std::pair<std::string, std::string>> hidden_;  // A character and its stand-in.

  // The block scalar that the line is in, if any.
  enum class Block : std::uint8_t { None, Opened, Inside };
  Block block_ = Block::None;
  std::size_t indentation_ = 0;  // The least that a line of it has.
};

}  // namespace cocogen::spec
