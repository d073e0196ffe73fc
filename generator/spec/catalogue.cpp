#include "spec/catalogue.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>

#include "diagnostics/utf8.hpp"
#include "spec/limits.hpp"
#include "spec/parse.hpp"
#include "spec/rocq_file.hpp"
#include "syntax/identifier.hpp"

namespace cocogen::spec {
namespace fs = std::filesystem;
namespace {

struct CloseFile {
  void operator()(std::FILE* file) const { static_cast<void>(std::fclose(file)); }
};

}  // namespace

bool has_input_extension(const fs::path& file) {
  const std::string extension = utf8::lowercase(file.extension().string());
  return extension == ".yaml" || extension == ".yml" || extension == ".xml" ||
         extension == ".json" || file.extension() == ".v";
}

std::string read_input(const fs::path& path, std::error_code& error) {
  const std::unique_ptr<std::FILE, CloseFile> file(std::fopen(path.c_str(), "rb"));
  std::string bytes;
  std::array<char, BUFSIZ> block{};
  while (file && bytes.size() <= limits::kFileBytes && std::feof(file.get()) == 0 &&
         std::ferror(file.get()) == 0) {
    bytes.append(block.data(), std::fread(block.data(), 1, block.size(), file.get()));
  }
  if (!file || std::ferror(file.get()) != 0) error.assign(errno, std::generic_category());
  return bytes;
}

std::vector<std::string> names_in(const fs::path& folder) {
  std::vector<std::string> names;
  std::error_code error;
  for (fs::directory_iterator entry(folder.empty() ? "." : folder, error);
       !error && entry != fs::directory_iterator(); entry.increment(error)) {
    names.push_back(entry->path().filename().string());
  }
  std::ranges::sort(names);
  return names;
}

Catalogue::Catalogue(std::vector<fs::path> named, std::string prefix)
    : named_(std::move(named)), prefix_(std::move(prefix)) {}

std::optional<fs::path> Catalogue::find(const source::Requirement& required,
                                        const std::vector<fs::path>& folders) {
  const std::string module(syntax::unqualified(required.name));
  if (!required.finds(prefix_ + "." + module)) return std::nullopt;
  for (const fs::path& file : named_) {
    if (module_of(file) == module) return file;
  }
  for (const fs::path& folder : folders) {
    for (const fs::path name : names_in(folder)) {
      const bool other =
          name.extension() == ".v" ? name.stem() != module : !has_input_extension(name);
      if (!other && module_of(folder / name) == module) return folder / name;
    }
  }
  return std::nullopt;
}

const std::string& Catalogue::module_of(const fs::path& file) {
  const auto [entry, fresh] = modules_.try_emplace(file);
  std::error_code error;
  // A pipe can be read only once.
  if (!fresh || !fs::is_regular_file(file, error)) return entry->second;
  const std::string bytes = read_input(file, error);
  if (is_rocq_file(file, bytes)) {
    if (!bytes.starts_with(kModuleMark)) entry->second = file.stem();
  } else if (Diagnostics ignored; const std::optional<Spec> spec = parse(file, bytes, ignored)) {
    entry->second = spec->module.value;
  }
  return entry->second;
}

}  // namespace cocogen::spec
