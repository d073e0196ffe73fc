#include "text/skeleton.hpp"

#include <algorithm>

namespace cocogen {

Printed fill_skeleton(std::string_view skeleton, const SkeletonFields& fields) {
  // A large module is in memory twice here, and growing by doubling would make that three times.
  std::size_t letters = skeleton.size();
  std::size_t origins = 0;
  for (const auto& [name, field] : fields) {
    letters += field.text.size();
    origins += field.origins.size();
  }
  Printed out;
  out.text.reserve(letters + letters / 64);  // A short field, such as a name, may be repeated.
  out.origins.reserve(origins);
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
