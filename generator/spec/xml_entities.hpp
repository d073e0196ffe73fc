#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "spec/errors.hpp"
#include "spec/located.hpp"

namespace cocogen::spec {

// Expands references. pugixml could expand the predefined ones, but would lose their places.
class XmlEntities {
 public:
  explicit XmlEntities(Errors& errors);

  // Learns the entities of a `DOCTYPE`. Nothing outside the file is ever opened.
  void declare(const Span& doctype);

  // Appends a piece of text, or an attribute's value, whose line ends and tabs become spaces.
  void expand(const Span& source, bool attribute, LocatedBuilder& out);

 private:
  // `name` is what stands between `&` and `;`, and `use` is the reference in the document.
  void replace(std::string_view name, const Span& use, std::size_t depth, std::string& out);

  Errors* errors_;
  std::map<std::string, std::optional<std::string>, std::less<>> declared_;  // Empty if external.
  std::size_t references_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace cocogen::spec
