#pragma once

#include "spec/errors.hpp"
#include "spec/node.hpp"
#include "spec/spec.hpp"

namespace cocogen::spec {

// Reads the neutral tree into the model. A type or definition with an error is left out.
Spec read_model(const Node& root, Errors& errors);

// Read the keys of a hint in a Rocq file. The text of `map` is the name that they are for.
Definition read_definition_hint(const Node& map, Errors& errors);
Type read_type_hint(const Node& map, Errors& errors);

}  // namespace cocogen::spec
