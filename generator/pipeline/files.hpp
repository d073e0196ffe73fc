#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "pipeline/interruption.hpp"

namespace cocogen::pipeline {

// Nothing unless `path` is a regular file that can be read.
std::optional<std::string> read_file(const std::filesystem::path& path);

// Throws std::system_error, also when only a part was written.
void write_file(const std::filesystem::path& path, std::string_view text);

// The files in a folder and its subfolders, sorted. Symbolic links are followed, as Rocq follows
// them, and names that start with a dot are skipped.
std::vector<std::filesystem::path> files_under(const std::filesystem::path& folder);

// A new, private folder, which is removed with all that it holds, also on an interruption.
class TemporaryFolder {
 public:
  TemporaryFolder();  // Under TMPDIR.
  explicit TemporaryFolder(const std::filesystem::path& parent);
  ~TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  void remove() const;

  std::filesystem::path path_;
  OnInterruption on_interruption_{[this] { remove(); }};
};

}  // namespace cocogen::pipeline
