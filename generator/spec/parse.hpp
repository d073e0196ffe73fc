#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

#include "diagnostics/diagnostic.hpp"
#include "spec/spec.hpp"

namespace cocogen::spec {

// Reads one spec or Rocq file from the bytes of its file, without its imports. After an error the
// result is what could be read, if anything.
std::optional<Spec> parse(const std::filesystem::path& path, std::string_view bytes,
                          Diagnostics& diagnostics);

}  // namespace cocogen::spec
