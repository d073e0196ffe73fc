#pragma once

#include "rocq/interface.hpp"
#include "rocq/knot.hpp"
#include "rocq/options.hpp"

// The generating functions of a ranked group: each body as a function of the members that it calls.
namespace cocogen::rocq {

// Adds each member's `fF` and its combinator form, and the group's own generating function.
void add_generating_functions(const Knot& knot, const Options& options, Interface& interface);

// The name of a member's combinator form. It is `fF` if the form is just the body.
std::string form_name(const Statements& member, const Options& options);
// The group's generating function, and the type that it takes and gives.
gallina::Term group_function(const Knot& knot);
gallina::Term group_type(const Knot& knot);

// A lone member that calls itself. Its `fF` is the group's generating function.
bool is_lone(const Knot& knot);
// In a larger group, `f_unique` takes all candidates as one value, or the group's lemmas would grow
// with the square of its size.
bool is_bundled(const Knot& knot);

}  // namespace cocogen::rocq
