#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "source/outline.hpp"
#include "spec/errors.hpp"
#include "spec/spec.hpp"

namespace cocogen::spec {

// A sentence of a Rocq file, with the hints on it.
struct Statement {
  source::Sentence sentence;
  source::Role role = source::Role::Other;
  // One for each name that the sentence defines and that has a hint, with only the hint's keys.
  std::vector<Definition> definitions = {};
  std::vector<Type> types = {};

  [[nodiscard]] source::Extent extent() const { return {sentence.begin(), sentence.end()}; }
  [[nodiscard]] bool hinted() const { return !definitions.empty() || !types.empty(); }
};

// A Rocq file as an input. Its text is the file's bytes, but for a byte-order mark.
struct RocqFile {
  std::shared_ptr<const SourceFile> file;
  std::vector<Statement> statements;
};

// False for a spec, whatever its file is called.
bool is_rocq_file(const std::filesystem::path& path, std::string_view bytes);

// The result has only `path`, `module` and `rocq`. Throws Abandoned.
Spec read_rocq_file(const std::filesystem::path& path, std::string_view bytes, Errors& errors);

// The same for a file that is only to be compiled, so it has no statements and no limits.
Spec read_theory(const std::filesystem::path& path, std::string_view bytes);

}  // namespace cocogen::spec
