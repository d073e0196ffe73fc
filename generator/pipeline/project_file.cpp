#include "pipeline/project_file.hpp"

#include <algorithm>
#include <string>

namespace cocogen::pipeline {
namespace fs = std::filesystem;
namespace {

// As `coq_makefile` reads them: `#` starts a comment, and double quotes hold spaces.
std::vector<std::string> words_of(std::string_view text) {
  std::vector<std::string> words;
  const auto next = [&](const char* letters, std::size_t from) {
    return std::min(text.find_first_of(letters, from), text.size());
  };
  for (std::size_t at = 0; (at = text.find_first_not_of(" \t\r\n", at)) < text.size();) {
    if (text[at] == '#') {
      at = next("\n", at);
      continue;
    }
    const bool quoted = text[at] == '"';
    const std::size_t begin = quoted ? at + 1 : at;
    const std::size_t end = next(quoted ? "\"" : " \t\r\n#", begin);
    words.emplace_back(text.substr(begin, end - begin));
    at = quoted ? end + 1 : end;
  }
  return words;
}

}  // namespace

std::optional<fs::path> nearest_project_file(const fs::path& input) {
  std::error_code ignored;
  fs::path folder = fs::absolute(input, ignored).lexically_normal();
  if (fs::is_directory(folder, ignored)) folder /= "";  // It is then its own parent.
  while (folder.has_relative_path()) {
    folder = folder.parent_path();
    for (const char* const name : {"_RocqProject", "_CoqProject"}) {
      if (fs::is_regular_file(folder / name, ignored)) return folder / name;
    }
  }
  return std::nullopt;
}

std::vector<LoadPath> read_load_paths(std::string_view text, const fs::path& folder) {
  const std::vector<std::string> words = words_of(text);
  std::vector<LoadPath> paths;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (words[i] == "-arg") {
      ++i;
    } else if ((words[i] == "-Q" || words[i] == "-R") && i + 2 < words.size()) {
      paths.push_back({words[i], folder / words[i + 1], words[i + 2], true});
      i += 2;
    }
  }
  return paths;
}

}  // namespace cocogen::pipeline
