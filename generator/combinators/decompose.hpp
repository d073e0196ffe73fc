#pragma once

#include <set>

#include "combinators/form.hpp"
#include "combinators/terms.hpp"

namespace cocogen::combinators {

using Members = std::set<const typing::Definition*>;

// Decomposes a body, given the members of its group. Where it finds that more values are needed
// whole, it adds them to `wholes`; the form is then out of date and must be made again.
Form decompose(Terms& terms, const Members& members, Wholes& wholes);

// The shapes of the arguments and of the result of an arg that has an assumed demand.
struct Signature {
  std::vector<Shape> arguments;
  Shape result;
};
Signature assumed_signature(const typing::Definition& definition,
                            const typing::StatedDemand& assumed);

}  // namespace cocogen::combinators
