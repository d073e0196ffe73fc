#pragma once

#include "spec/errors.hpp"
#include "spec/node.hpp"
#include "spec/spec.hpp"

namespace cocogen::spec {

// Reads the neutral tree into the model. A type or definition with an error is left out.
Spec read_model(const Node& root, Errors& errors);

}  // namespace cocogen::spec
