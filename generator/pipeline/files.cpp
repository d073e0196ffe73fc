#include "pipeline/files.hpp"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <sstream>

namespace cocogen::pipeline {
namespace fs = std::filesystem;
namespace {

[[noreturn]] void throw_errno(const char* action, const fs::path& path) {
  const int error = errno;
  throw std::system_error(error, std::generic_category(), action + (" `" + path.string() + "`"));
}

fs::path temporary_root() {
  const char* const chosen = std::getenv("TMPDIR");
  return chosen == nullptr || *chosen == '\0' ? "/tmp" : chosen;
}

// `above` holds the folders that lead here, so that a link back to one of them ends the walk.
void collect(const fs::path& folder, std::vector<fs::path> above, std::vector<fs::path>& files) {
  std::error_code error;
  const fs::path identity = fs::canonical(folder, error);
  if (error || std::ranges::find(above, identity) != above.end()) return;
  above.push_back(identity);
  for (fs::directory_iterator entry(folder, error); entry != fs::end(entry);
       entry.increment(error)) {
    if (entry->path().filename().string().starts_with('.')) continue;
    if (std::error_code broken; entry->is_directory(broken)) {
      collect(entry->path(), above, files);
    } else {
      files.push_back(entry->path());
    }
  }
}

}  // namespace

std::optional<std::string> read_file(const fs::path& path) {
  std::error_code error;
  if (!fs::is_regular_file(path, error)) return std::nullopt;
  std::ifstream file(path, std::ios::binary);
  if (!file) return std::nullopt;
  std::ostringstream text;
  text << file.rdbuf();
  return std::move(text).str();
}

void write_file(const fs::path& path, std::string_view text) {
  const auto held = put_off_interruptions();
  std::ofstream file(path, std::ios::binary);
  if (!file) throw_errno("cannot create", path);
  file << text;
  file.close();
  if (!file) throw_errno("cannot write", path);
}

std::vector<fs::path> files_under(const fs::path& folder) {
  std::vector<fs::path> files;
  collect(folder, {}, files);
  std::ranges::sort(files);
  return files;
}

TemporaryFolder::TemporaryFolder() : TemporaryFolder(temporary_root()) {}

TemporaryFolder::TemporaryFolder(const fs::path& parent) {
  const auto held = put_off_interruptions();
  std::string name = fs::absolute(parent) / ".cocogen-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw_errno("cannot write in", parent);
  path_ = name;
}

TemporaryFolder::~TemporaryFolder() {
  remove();
}

void TemporaryFolder::remove() const {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

}  // namespace cocogen::pipeline
