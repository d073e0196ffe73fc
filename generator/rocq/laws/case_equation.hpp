#pragma once

#include "gallina/tactic.hpp"
#include "rocq/laws/argument_cases.hpp"

namespace cocogen::rocq::laws {

// Derives the definition's value in that case. `equation` is its `@f_eq`, applied to its params.
gallina::Tactic case_equation(const core::Definition& definition, const gallina::Term& equation,
                              const ArgumentCase& taken);

}  // namespace cocogen::rocq::laws
