#pragma once

#include <optional>
#include <string>

#include "productivity/amount.hpp"
#include "text/code.hpp"

namespace cocogen::rocq {

// An amount as an atomic `nat`, where the definition's args and `level` are in scope.
Code arithmetic(const productivity::Amount& amount, const typing::Definition& definition,
                const std::string& level);

// The same as a term of the certificate checker's type `demand`, if it has one.
std::optional<Code> reflected(const productivity::Amount& amount);

}  // namespace cocogen::rocq
