#include "source/edits.hpp"

#include <algorithm>

namespace cocogen::source {

Printed copy_of(const std::shared_ptr<const SourceFile>& file, Extent extent) {
  const std::size_t size = extent.end - extent.begin;
  return {file->text.substr(extent.begin, size), {{0, size, {file, extent.begin, extent.end}}}};
}

Printed edited(const std::shared_ptr<const SourceFile>& file, std::vector<Edit> edits) {
  std::ranges::stable_sort(
      edits, {}, [](const Edit& edit) { return std::pair(edit.extent.begin, edit.extent.end); });
  Printed result;
  std::size_t copied = 0;
  for (const Edit& edit : edits) {
    result.append(copy_of(file, {copied, edit.extent.begin}));
    result.append(edit.text);
    copied = edit.extent.end;
  }
  result.append(copy_of(file, {copied, file->text.size()}));
  return result;
}

}  // namespace cocogen::source
