#include "pipeline/project.hpp"

#include "text/templates.hpp"

namespace cocogen::pipeline {
namespace {

std::string make_value(const std::string& text) {
  std::string value;
  for (const char letter : text) {
    if (letter == '$') value += '$';
    if (letter == '#') value += '\\';
    value += letter;
  }
  return value;
}

}  // namespace

std::vector<OutputFile> new_project(const std::filesystem::path& folder,
                                    const Installation& installation) {
  const auto text_of = [](const std::string& name) {
    return std::string(template_text("init/" + name));
  };
  return {
      {folder / "Makefile", text_of("Makefile")},
      {folder / ".gitignore", text_of("gitignore")},
      {folder / "specs/fib.yaml", text_of("fib.yaml")},
      {folder / "specs/Evens.v", text_of("Evens.v")},
      {folder / "theories/FibFacts.v", text_of("FibFacts.v")},
      {folder / "local.mk", "# Settings for this machine alone.\nCOCOGEN ?= " +
                                make_value(shell_word(installation.program)) + "\n"},
  };
}

}  // namespace cocogen::pipeline
