#pragma once

#include "core/program.hpp"
#include "diagnostics/diagnostic.hpp"

namespace cocogen::core {

// The error for the type that `order_declarations` gives.
inline Diagnostic circular_type(const Codata& type) {
  constexpr DiagnosticKind kCircularType{"circular-type", Outcome::BadInput};
  return {kCircularType, type.span,
          "the type `" + type.name + "` needs a definition that needs the type",
          "give the type a param for what the definition stands for"};
}

}  // namespace cocogen::core
