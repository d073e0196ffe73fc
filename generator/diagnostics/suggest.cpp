#include "diagnostics/suggest.hpp"

#include <algorithm>
#include <cstddef>
#include <numeric>

#include "diagnostics/utf8.hpp"

namespace cocogen {
namespace {

constexpr std::size_t kLongestName = 100;
constexpr std::size_t kMostEdits = 3;

// Edit distance, in which swapping two neighbours is one edit.
std::size_t distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> older(b.size() + 1);
  std::vector<std::size_t> old(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    older.swap(old);
    old.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({old[j] + 1, row[j - 1] + 1, old[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], older[j - 2] + 1);
      }
    }
  }
  return row.back();
}

}  // namespace

std::optional<std::string> nearest(std::string_view name,
                                   const std::vector<std::string>& candidates) {
  if (name.size() > kLongestName) return std::nullopt;
  const std::string lower = utf8::lowercase(name);
  std::size_t best = std::min(name.size() / 3, kMostEdits) + 1;
  std::optional<std::string> found;
  for (const std::string& candidate : candidates) {
    const std::size_t gap =
        std::max(name.size(), candidate.size()) - std::min(name.size(), candidate.size());
    if (gap >= best || candidate == name) continue;
    const std::size_t edits = distance(lower, utf8::lowercase(candidate));
    if (edits < best) {
      best = edits;
      found = candidate;
    }
  }
  return found;
}

std::string did_you_mean(std::string_view name, const std::vector<std::string>& candidates,
                         std::string_view otherwise) {
  const std::optional<std::string> found = nearest(name, candidates);
  return found ? "did you mean `" + *found + "`?" : std::string(otherwise);
}

}  // namespace cocogen
