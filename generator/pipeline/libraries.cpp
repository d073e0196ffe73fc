#include "pipeline/libraries.hpp"

#include <map>
#include <sstream>

#include "pipeline/files.hpp"
#include "syntax/identifier.hpp"

namespace cocogen::pipeline {
namespace fs = std::filesystem;

std::optional<std::vector<fs::path>> libraries_under(const std::vector<std::string>& names,
                                                     const Prover& prover, const fs::path& folder) {
  std::string question;
  for (const std::string& name : names) question += "Require " + name + ".\n";
  question += "Set Printing Width 100000.\nPrint Libraries.\nPrint LoadPath.\n";
  const TemporaryFolder scratch;
  write_file(scratch.path() / "Libraries.v", question);
  const ProcessResult result = run(prover.compilation(folder, scratch.path() / "Libraries.v"));
  if (!result.succeeded()) return std::nullopt;
  std::vector<fs::path> files = library_files(result.out);
  std::erase_if(files, [&](const fs::path& file) { return file.parent_path() == scratch.path(); });
  return files;
}

std::vector<fs::path> library_files(const std::string& printed) {
  std::istringstream lines(printed);
  std::vector<std::string> libraries;
  std::string line;
  while (std::getline(lines, line) && line.find("Logical Path") == std::string::npos) {
    if (line.starts_with("  ")) libraries.push_back(line.substr(2));
  }
  // An entry ends with the logical path and the folder, and a long one has a line for each. Rocq 9
  // puts a mark before them.
  std::multimap<std::string, fs::path> folders;
  for (std::string entry; std::getline(lines, line);) {
    entry += " " + line;
    const std::size_t gap = entry.find(" /");
    if (gap == std::string::npos) continue;
    const std::string before = entry.substr(0, entry.find_last_not_of(' ', gap) + 1);
    folders.emplace(before.substr(before.rfind(' ') + 1), entry.substr(gap + 1));
    entry.clear();
  }
  std::vector<fs::path> files;
  for (const std::string& library : libraries) {
    const std::size_t dot = library.rfind('.');
    auto [folder, end] =
        folders.equal_range(dot == std::string::npos ? "<>" : library.substr(0, dot));
    if (folder == end) return {};  // Half a list would hide changes.
    for (; folder != end; ++folder) {
      files.push_back(folder->second / (std::string(syntax::unqualified(library)) + ".vo"));
    }
  }
  return files;
}

void remove_compiled(const fs::path& source) {
  std::error_code ignored;  // Rocq says so when it cannot replace one.
  for (const char* extension : {".vo", ".vos", ".vok", ".glob"}) {
    fs::remove(fs::path(source).replace_extension(extension), ignored);
  }
  fs::remove(source.parent_path() / ("." + source.stem().string() + ".aux"), ignored);
}

}  // namespace cocogen::pipeline
