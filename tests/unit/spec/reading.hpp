#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "diagnostics/diagnostic.hpp"
#include "spec/spec.hpp"

namespace cocogen::spec::test {

// Reads a spec that must have no error.
Spec accepted(std::string_view bytes);

// Each message as `id@line:column`, with spaces between them.
std::string summary(const Diagnostics& diagnostics);
std::string errors_of(std::string_view bytes);

// Everything in the model but places, one line for each record.
std::string describe(const Spec& spec);

std::string contents(const std::filesystem::path& path);
std::string repeat(std::string_view text, std::size_t times);
std::string replace_all(std::string text, std::string_view from, std::string_view to);

}  // namespace cocogen::spec::test
