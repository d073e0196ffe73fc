#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/printed.hpp"

// Reads what Rocq prints while it compiles a file.
namespace cocogen::pipeline {

struct Range {
  std::size_t begin = 0;
  std::size_t end = 0;
};

struct RocqMessage {
  bool error = true;  // Otherwise a warning.
  std::string text;
  std::optional<Range> range;  // Bytes of the compiled file.
};

// `compiled` is the text of the file that `err` is about.
std::vector<RocqMessage> parse_messages(std::string_view err, std::string_view compiled);

// The offset of the sentence that Rocq is working on, from the output of `-time` so far.
std::size_t current_sentence(std::string_view out, std::string_view compiled);

// The output of a run with `-time`, without the lines that this option adds.
std::string without_timings(std::string_view out);

// The place in a spec that a range of printed text stands for, if it stands for any.
std::optional<Span> origin_of(const Printed& printed, Range range);

// The name that a message says was not found.
std::optional<std::string> missing_name(const RocqMessage& message);

// The maximal runs of letters, digits, `_` and `'`.
std::vector<std::string_view> identifiers(std::string_view text);

}  // namespace cocogen::pipeline
