#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

namespace cocogen {

// A spec file, decoded to UTF-8 with LF line ends.
struct SourceFile {
  std::string path;  // As shown in messages.
  std::string text;
};

// A byte range of a source file. `file` is null for text that the engine made.
struct Span {
  std::shared_ptr<const SourceFile> file;
  std::size_t begin = 0;
  std::size_t end = 0;
};

// The value of a scalar, which remembers where each of its bytes came from. Quotes, escapes and
// folding make that more than an offset.
struct Located {
  std::string value;
  Span span;
  // For each byte of `value` and for its end, an offset in the file. Empty if the value is a
  // verbatim copy that starts at `span.begin`.
  std::vector<std::size_t> offsets;

  [[nodiscard]] Span slice(std::size_t begin, std::size_t end) const {
    if (offsets.empty()) return {span.file, span.begin + begin, span.begin + end};
    return {span.file, offsets[begin], offsets[end]};
  }
};

}  // namespace cocogen
