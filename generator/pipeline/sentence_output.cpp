#include "pipeline/sentence_output.hpp"

#include <algorithm>
#include <cstdio>

namespace cocogen::pipeline {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

// `printed` ends with the time. Coq 8.16 has the heading `Chars 4 - 9 [...] ` before what the
// sentence prints, and later versions after it.
void add_sentence(std::string printed, std::vector<SentenceOutput>& all) {
  printed.erase(printed.find_last_not_of("0123456789.") + 1);
  const std::size_t heading = printed.starts_with("Chars ") ? 0 : printed.rfind("Chars ");
  Range range;
  if (heading == kNowhere ||
      std::sscanf(printed.c_str() + heading, "Chars %zu - %zu", &range.begin, &range.end) != 2) {
    return;
  }
  const std::size_t heading_end = printed.find("] ", heading);
  printed.erase(heading, heading_end == kNowhere ? kNowhere : heading_end + 2 - heading);
  printed.erase(printed.find_last_not_of(" \n") + 1);
  printed.erase(0, printed.find_first_not_of(" \n"));
  if (!printed.empty()) all.push_back({range, std::move(printed)});
}

}  // namespace

std::vector<SentenceOutput> output_by_sentence(std::string_view out) {
  std::vector<SentenceOutput> all;
  for (std::size_t time = out.find(" secs ("); time != kNowhere; time = out.find(" secs (")) {
    add_sentence(std::string(out.substr(0, time)), all);
    out.remove_prefix(std::min(out.find('\n', time), out.size() - 1) + 1);
  }
  return all;
}

}  // namespace cocogen::pipeline
