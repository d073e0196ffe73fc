#include "pipeline/rocq_output.hpp"

#include <algorithm>
#include <cctype>
#include <cstdio>
#include <sstream>

namespace cocogen::pipeline {
namespace {

constexpr std::string_view kBlanks = " \t\n";
constexpr std::size_t kNowhere = std::string_view::npos;

std::string trimmed(std::string_view text) {
  const std::size_t begin = text.find_first_not_of(kBlanks);
  if (begin == kNowhere) return "";
  return std::string(text.substr(begin, text.find_last_not_of(kBlanks) + 1 - begin));
}

// `File "./M.v", line 3, characters 4-9:`. Both numbers count bytes from the start of that line.
std::optional<Range> parse_location(const std::string& heading, std::string_view compiled) {
  const std::size_t numbers = heading.rfind("\", line ");
  std::size_t line = 0;
  Range range;
  if (!heading.starts_with("File \"") || numbers == kNowhere ||
      std::sscanf(heading.c_str() + numbers, "\", line %zu, characters %zu-%zu", &line,
                  &range.begin, &range.end) != 3) {
    return std::nullopt;
  }
  std::size_t start = 0;
  for (; line > 1 && start < compiled.size(); --line) {
    start = std::min(compiled.find('\n', start), compiled.size() - 1) + 1;
  }
  const std::size_t begin = std::min(start + range.begin, compiled.size());
  return Range{begin, std::clamp(start + range.end, begin, compiled.size())};
}

const Origin* smallest_around(const Printed& printed, Range range) {
  const Origin* best = nullptr;
  for (const Origin& origin : printed.origins) {
    if (!origin.span.file || origin.begin > range.begin || origin.end < range.end) continue;
    if (best == nullptr || origin.end - origin.begin < best->end - best->begin) best = &origin;
  }
  return best;
}

// Exact to the byte where the origin is a plain copy of the spec's text.
Span narrowed(const Printed& printed, const Origin& origin, Range range) {
  const Span& span = origin.span;
  const std::string_view source = span.file->text;
  if (span.end > source.size() ||
      source.substr(span.begin, span.end - span.begin) !=
          std::string_view(printed.text).substr(origin.begin, origin.end - origin.begin)) {
    return span;
  }
  return {span.file, span.begin + range.begin - origin.begin,
          span.begin + range.end - origin.begin};
}

std::optional<Span> origin_around(const Printed& printed, Range range) {
  const Origin* origin = smallest_around(printed, range);
  if (origin == nullptr) return std::nullopt;
  return narrowed(printed, *origin, range);
}

bool contains(const Span& outer, const Span& inner) {
  return outer.file == inner.file && outer.begin <= inner.begin && inner.end <= outer.end;
}

bool in_identifier(char letter) {
  const auto byte = static_cast<unsigned char>(letter);
  return std::isalnum(byte) != 0 || letter == '_' || letter == '\'' || byte >= 0x80;
}

}  // namespace

std::vector<RocqMessage> parse_messages(std::string_view err, std::string_view compiled) {
  std::vector<RocqMessage> messages;
  std::optional<Range> location;
  std::istringstream lines{std::string(err)};
  for (std::string line; std::getline(lines, line);) {
    const bool in_error = !messages.empty() && messages.back().error;  // It runs to the end.
    const std::optional<Range> range = in_error ? std::nullopt : parse_location(line, compiled);
    if (range) {
      location = range;
    } else if (!in_error && (line.starts_with("Error:") || line.starts_with("Warning:"))) {
      messages.push_back({line.starts_with("Error:"), line.substr(line.find(':') + 1), location});
      location.reset();
    } else if (!messages.empty()) {
      messages.back().text += "\n" + line;
    }
  }
  for (RocqMessage& message : messages) message.text = trimmed(message.text);
  return messages;
}

std::size_t current_sentence(std::string_view out, std::string_view compiled) {
  // Coq 8.16 prints `Chars 4 - 9 [...]` before a sentence and `0.1 secs (...)` after it. Later
  // versions print both after it.
  const std::size_t last = out.rfind("Chars ");
  if (last == kNowhere) return 0;
  const std::string entry(out.substr(last));
  Range range;
  if (std::sscanf(entry.c_str(), "Chars %zu - %zu", &range.begin, &range.end) != 2) return 0;
  const bool finished = entry.find(" secs (") != kNowhere;
  return std::min(finished ? compiled.find_first_not_of(kBlanks, range.end) : range.begin,
                  compiled.size());
}

std::string without_timings(std::string_view out) {
  std::string kept;
  std::istringstream lines{std::string(out)};
  for (std::string line; std::getline(lines, line);) {
    // The heading quotes the sentence with `~` for each space. On Coq 8.16 its output follows.
    if (line.starts_with("Chars ")) {
      const std::size_t heading_end = line.find("] ", line.find('['));
      line.erase(0, heading_end == kNowhere ? kNowhere : heading_end + 2);
      if (line.empty()) continue;
    }
    const std::size_t number_end = line.find_first_not_of("0123456789.");
    if (number_end == kNowhere || line.compare(number_end, 7, " secs (") != 0) kept += line + '\n';
  }
  return kept;
}

std::optional<Span> origin_of(const Printed& printed, Range range) {
  std::optional<Span> whole = origin_around(printed, range);
  if (range.end - range.begin < 2) return whole;
  // Users' sentences have an origin for each word, so a phrase is found by its two ends.
  std::optional<Span> first = origin_around(printed, {range.begin, range.begin + 1});
  const std::optional<Span> last = origin_around(printed, {range.end - 1, range.end});
  if (first && last && first->file == last->file && first->begin <= last->begin) {
    const Span phrase{first->file, first->begin, std::max(first->end, last->end)};
    if (!whole || contains(*whole, phrase)) return phrase;
  }
  if (whole) return whole;
  if (first) return first;
  // A generated sentence stands for the first piece of the spec that it quotes.
  const auto quoted = std::ranges::find_if(printed.origins, [&](const Origin& origin) {
    return origin.span.file && range.begin <= origin.begin && origin.end <= range.end;
  });
  return quoted == printed.origins.end() ? std::nullopt : std::optional(quoted->span);
}

std::optional<std::string> missing_name(const RocqMessage& message) {
  std::istringstream words(message.text);
  std::string the;
  std::string kind;
  std::string name;
  std::string was;
  words >> the >> kind >> name >> was;
  if (the == "The" && (kind == "reference" || kind == "variable") && was == "was") return name;
  return std::nullopt;
}

std::vector<std::string_view> identifiers(std::string_view text) {
  std::vector<std::string_view> found;
  for (std::size_t begin = 0; begin < text.size();) {
    std::size_t end = begin;
    while (end < text.size() && in_identifier(text[end])) ++end;
    if (end > begin) found.push_back(text.substr(begin, end - begin));
    begin = end + 1;
  }
  return found;
}

}  // namespace cocogen::pipeline
