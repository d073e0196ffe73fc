#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>

#include "diagnostics/source.hpp"

// A declared type is no `CoInductive` of its own, so a match on it has to go through its view.
namespace cocogen::asking {

struct ViewedType {
  std::string name;
  std::size_t group_size = 1;
};
// By the names of their constructors.
using ViewedTypes = std::map<std::string, ViewedType, std::less<>>;

struct Viewed {
  Located text;
  std::size_t subjects = 0;    // How many now go through a view.
  std::optional<Span> nested;  // A pattern that takes more than one view, and was left as it is.
};

// `match l with cocons a t => ...` becomes `match colist_view (l) with cocons_view a t => ...`.
Viewed through_views(const Located& text, const ViewedTypes& types);

}  // namespace cocogen::asking
