#include "pipeline/installation.hpp"

#include "pipeline/process.hpp"

namespace cocogen::pipeline {
namespace fs = std::filesystem;

fs::path Installation::library() const {
  return fs::weakly_canonical(rocq_path / "CHP");
}

std::vector<std::string> Installation::flags() const {
  return {"-Q", library(), "CHP"};
}

Installation find_installation(const std::string& invoked_as) {
  std::error_code no_proc;
  fs::path program = fs::canonical("/proc/self/exe", no_proc);
  if (no_proc) program = fs::weakly_canonical(find_program(invoked_as).value_or(invoked_as));
  // A build folder has the layout of a prefix, but for the program being at its top.
  fs::path prefix = program.parent_path();
  if (!fs::exists(prefix / "lib/cocogen/CHP")) prefix = prefix.parent_path();
  return {program, prefix / "lib/cocogen", fs::weakly_canonical(prefix / "share/cocogen/specs")};
}

std::string shell_word(const std::string& text) {
  if (!text.empty() && text.find_first_of(" \t\n\"'\\$`&|;<>()*?[]{}#!") == std::string::npos) {
    return text;
  }
  std::string word = "'";
  for (const char letter : text) word += letter == '\'' ? "'\\''" : std::string(1, letter);
  return word + "'";
}

}  // namespace cocogen::pipeline
