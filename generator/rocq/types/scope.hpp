#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "text/code.hpp"

namespace cocogen::rocq::types {

// Named pieces of code, to fill into patterns. Cheap to copy and to extend.
class Scope {
 public:
  [[nodiscard]] Scope with(std::string key, Code value) const;

  // Replaces each `$key`, whose key is a run of letters. An empty piece takes the space before it.
  Code operator()(std::string_view pattern) const;

 private:
  struct Entry;
  [[nodiscard]] const Code& find(std::string_view key) const;

  std::shared_ptr<const Entry> newest_;
};

}  // namespace cocogen::rocq::types
