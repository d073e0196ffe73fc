#pragma once

#include <cstdint>
#include <memory>
#include <string>

#include "diagnostics/source.hpp"
#include "spec/errors.hpp"
#include "spec/yaml_input.hpp"

struct yaml_parser_s;

namespace cocogen::spec {

enum class ScalarStyle : std::uint8_t { Plain, SingleQuoted, DoubleQuoted, Block };

struct YamlEvent {
  enum class Kind : std::uint8_t { Scalar, Alias, List, Map, Close, End };

  Kind kind = Kind::End;
  Span span;  // With any anchor and tag.
  std::string anchor = {};
  std::string tag = {};
  std::string value = {};
  ScalarStyle style = ScalarStyle::Plain;
};

// libyaml's events, with byte offsets for places. Events, unlike a loaded document, show repeated
// keys and let limits be checked before anything is built.
class YamlEvents {
 public:
  YamlEvents(std::shared_ptr<const SourceFile> file, Errors& errors);

  // Skips the bounds of documents. Abandons the file at a syntax error.
  YamlEvent next();

 private:
  struct DeleteParser {
    void operator()(yaml_parser_s* parser) const;
  };

  [[noreturn]] void fail();

  std::shared_ptr<const SourceFile> file_;
  Errors* errors_;
  YamlInput input_;
  std::unique_ptr<yaml_parser_s, DeleteParser> parser_;
  Span last_scalar_;
};

}  // namespace cocogen::spec
