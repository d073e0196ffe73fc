#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "diagnostics/source.hpp"

namespace cocogen::asking {

// Rocq's answers have no positions. This finds the user's text for a name by counting its uses.
class Places {
 public:
  explicit Places(const Located& text);
  // For a term that the user did not write.
  explicit Places(Span whole) : whole_(std::move(whole)) {}

  [[nodiscard]] const Span& whole() const { return whole_; }
  // Where an unqualified name is used next, or else `otherwise`: a notation may stand for it.
  Span next(const std::string& name, const Span& otherwise);

 private:
  struct Uses {
    std::vector<Span> spans;
    std::size_t next = 0;
  };

  Span whole_;
  std::map<std::string, Uses> uses_;
};

}  // namespace cocogen::asking
