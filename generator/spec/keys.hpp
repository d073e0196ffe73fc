#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// The format's keys, for both of its syntaxes.
namespace cocogen::spec {

enum class Record : std::uint8_t { Spec, Functor, Type, Constructor, Definition };

enum class Shape : std::uint8_t { Scalar, Scalars, Binders, Records };

struct Key {
  std::string_view yaml;
  Shape shape = Shape::Scalar;
  std::string_view entry = {};   // For a list: the XML element of each entry.
  Record record = Record::Spec;  // For a list of records: their kind.

  [[nodiscard]] std::string_view xml() const { return entry.empty() ? yaml : entry; }
};

std::span<const Key> keys_of(Record record);

// "spec", "definition" and so on.
std::string_view name_of(Record record);

// A record that has this key, for a hint on misplaced keys. Empty if none has.
std::string_view owner_of(std::string_view key);

// "`a`, `b` and `c`".
std::string enumerate(const std::vector<std::string>& names);

}  // namespace cocogen::spec
