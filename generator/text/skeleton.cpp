#include "text/skeleton.hpp"

#include <algorithm>

namespace cocogen {

Printed fill_skeleton(std::string_view skeleton, const SkeletonFields& fields) {
  Printed out;
  bool new_paragraph = false;
  while (!skeleton.empty()) {
    std::string_view line = skeleton.substr(0, skeleton.find('\n'));
    skeleton.remove_prefix(std::min(line.size() + 1, skeleton.size()));
    new_paragraph = new_paragraph || line.empty();
    const std::size_t before = out.text.size();
    if (new_paragraph) out.text += '\n';
    const std::size_t start = out.text.size();
    for (bool is_field = false; !line.empty(); is_field = !is_field) {
      const std::string_view piece = line.substr(0, line.find('@'));
      if (is_field) out.append(fields.find(piece)->second);
      if (!is_field) out.text += piece;
      line.remove_prefix(std::min(piece.size() + 1, line.size()));
    }
    if (out.text.size() == start) {
      out.text.resize(before);
      continue;
    }
    if (!out.text.ends_with('\n')) out.text += '\n';
    new_paragraph = false;
  }
  return out;
}

}  // namespace cocogen
