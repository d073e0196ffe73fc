#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

// What a Rocq text takes from other files.
namespace cocogen::source {

// One library of a `Require` sentence.
struct Requirement {
  std::string from;  // What follows `From`, if anything.
  std::string name;
  std::size_t begin = 0;  // Of `name` in the text.

  // Whether this finds the library of that full name, in a folder that is loaded with `-Q`.
  [[nodiscard]] bool finds(std::string_view library) const;
};

std::vector<Requirement> requirements(std::string_view text);

// The files of the `Load` sentences, each with its `.v`.
std::vector<std::string> loaded_files(std::string_view text);

}  // namespace cocogen::source
