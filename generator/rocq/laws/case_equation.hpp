#pragma once

#include "gallina/tactic.hpp"
#include "rocq/laws/argument_cases.hpp"

namespace cocogen::rocq::laws {

// The definition's value in one case.
struct CaseEquation {
  gallina::Terms params;  // Those that the case does not fix.
  gallina::Tactic derivation;
};

CaseEquation case_equation(const core::Definition& definition, const ArgumentCase& taken);

}  // namespace cocogen::rocq::laws
