#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "diagnostics/diagnostic.hpp"

namespace cocogen::spec {

// A syntax error as libyaml gives it.
struct YamlError {
  std::shared_ptr<const SourceFile> file;
  std::string problem;
  std::size_t at = 0;
  std::string context;
  std::size_t context_at = 0;
  Span last_scalar;  // The last one read before the error, if any.
};

// Names the usual causes, which libyaml reports only by their consequences.
Diagnostic explain_yaml_error(const YamlError& error);

// The error for a colon at `offset` that YAML took for the end of a key.
Diagnostic colon_in_plain_scalar(const std::shared_ptr<const SourceFile>& file, std::size_t offset);

// In double quotes, `\/` and the end of `/\` are escapes, which would turn a connective into `/`.
class LostBackslashes {
 public:
  explicit LostBackslashes(std::string_view text);

  [[nodiscard]] std::optional<Diagnostic> find(const Span& quoted) const;

 private:
  bool json_ = false;
  bool every_slash_escaped_ = false;  // As some JSON writers do, so `\/` gets only a warning.
};

}  // namespace cocogen::spec
