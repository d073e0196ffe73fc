#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "diagnostics/source.hpp"

namespace cocogen::spec {

struct Node;

// Shared, so that an alias costs nothing until it is read.
using NodePtr = std::shared_ptr<const Node>;

// The neutral tree that both YAML and XML become. It has the shape of the YAML form.
struct Node {
  enum class Kind : std::uint8_t { Scalar, List, Map };

  struct Pair {
    NodePtr key;  // A scalar.
    NodePtr value;
  };

  Kind kind = Kind::Scalar;
  Located text;  // Lists and maps have only the span.
  std::vector<NodePtr> items = {};
  std::vector<Pair> pairs = {};  // In the file's order, with any repeated keys.
  bool unquoted = false;         // A plain YAML scalar.
  bool incomplete = false;       // A map that lost a key to an error.

  [[nodiscard]] bool is(Kind other) const { return kind == other; }
  [[nodiscard]] const Span& span() const { return text.span; }

  // True of a key with nothing after it.
  [[nodiscard]] bool blank() const { return is(Kind::Scalar) && text.value.empty(); }
};

}  // namespace cocogen::spec
