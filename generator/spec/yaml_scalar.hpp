#pragma once

#include <cstddef>
#include <string_view>

#include "diagnostics/source.hpp"
#include "spec/yaml_events.hpp"

namespace cocogen::spec {

struct Escape {
  char32_t code = 0;  // Exact for spaces and numeric escapes.
  std::size_t size = 0;
  bool surrogates = false;
};

// True of a file that is one map in braces.
bool is_json(std::string_view text);

// Reads the escape whose backslash starts `text`.
Escape read_escape(std::string_view text);

// Finds where each byte of a scalar's value stands in the file.
Located locate(const YamlEvent& scalar);

}  // namespace cocogen::spec
