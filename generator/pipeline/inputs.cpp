#include "pipeline/inputs.hpp"

#include <set>

#include "pipeline/files.hpp"
#include "spec/catalogue.hpp"

namespace cocogen::pipeline {
namespace fs = std::filesystem;
namespace {

bool is_orphan(const fs::path& file) {
  std::error_code ignored;
  return file.extension() == ".vo" && !fs::exists(fs::path(file).replace_extension(".v"), ignored);
}

bool is_generated(const fs::path& file) {
  return file.extension() == ".v" && read_file(file).value_or("").starts_with(spec::kModuleMark);
}

}  // namespace

std::vector<fs::path> input_files(const std::vector<std::string>& operands,
                                  const fs::path& output) {
  std::vector<fs::path> files;
  std::error_code ignored;
  for (const std::string& operand : operands) {
    if (!fs::is_directory(operand, ignored)) {
      files.emplace_back(operand);
      continue;
    }
    for (const fs::path& file : files_under(operand)) {
      const bool result = fs::equivalent(file.parent_path(), output, ignored) && is_generated(file);
      if (spec::has_input_extension(file) && !result) files.push_back(file.lexically_normal());
    }
  }
  return files;
}

std::vector<spec::Theory> theories_under(const std::vector<LoadPath>& folders) {
  std::vector<spec::Theory> theories;
  for (const LoadPath& root : folders) {
    for (const fs::path& file : files_under(root.folder)) {
      if (file.extension() != ".v") continue;
      std::string library = root.name;
      const fs::path below = file.lexically_relative(root.folder).replace_extension();
      for (const fs::path& part : below) {
        library += (library.empty() ? "" : ".") + part.string();
      }
      theories.push_back({file, library});
    }
  }
  return theories;
}

std::vector<fs::path> leftovers(const std::vector<spec::Spec>& specs, const fs::path& output,
                                const std::vector<LoadPath>& theories) {
  std::set<fs::path> wanted;
  for (const spec::Spec& spec : specs) {
    if (spec.library.empty()) wanted.insert(spec.module.value);
  }
  std::vector<fs::path> found;
  for (const fs::path name : spec::names_in(output)) {
    const fs::path file = output / name;
    if (!wanted.contains(name.stem()) && (is_generated(file) || is_orphan(file)))
      found.push_back(file);
  }
  for (const LoadPath& root : theories) {
    for (const fs::path& file : files_under(root.folder)) {
      if (is_orphan(file)) found.push_back(file);
    }
  }
  return found;
}

}  // namespace cocogen::pipeline
