#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <vector>

#include "pipeline/generated.hpp"

namespace cocogen::pipeline {

// A file for Rocq to compile.
struct Unit {
  const GeneratedModule* module = nullptr;  // Its text, and where that came from.
  std::filesystem::path file;               // Absolute.
  std::string library;                      // Its full name in Rocq, such as `Gen.Fib`.
  std::vector<std::size_t> needs = {};      // The positions of the units to compile before it.

  [[nodiscard]] std::filesystem::path compiled() const { return file.string() + "o"; }
};

}  // namespace cocogen::pipeline
