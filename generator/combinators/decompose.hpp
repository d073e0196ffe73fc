#pragma once

#include <set>

#include "combinators/form.hpp"

namespace cocogen::combinators {

// What a decomposition knows besides the body.
struct Surroundings {
  const std::set<const core::Definition*>& members;  // Of the definition's group.
  const NeededWhole& earlier;                        // The args of earlier groups.
  // The group's own. A decomposition that adds to these is out of date, and must be made again.
  NeededWhole& whole;
  bool is_close = false;  // Whether matches on indexed types and on layers are followed.
};

// `body` is the definition's own or a variant of it, after `inline_closures`.
Form decompose(const core::Definition& definition, const core::TermPtr& body,
               const Surroundings& surroundings);

}  // namespace cocogen::combinators
