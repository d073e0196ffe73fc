#pragma once

#include <optional>

#include "gallina/sentence.hpp"
#include "productivity/analysis.hpp"
#include "productivity/depth.hpp"

namespace cocogen::rocq {

// A depth as a `nat`, where the definition's params and args are in scope.
gallina::Term arithmetic(const productivity::Depth& depth, const core::Definition& definition,
                         const gallina::Term& level, const productivity::Analysis& analysis);

// A `nat` that is the argument of a function of the library, which gives it its scope.
gallina::Term numeral(long long value);

// A depth as a term of the certificate checker's type `demand`, if it has one.
std::optional<gallina::Term> reflected(const productivity::Depth& depth);

// A name for each of the user's terms in the definition's demands. A caller states its own demand
// with these, as the term's text may mean something else where the call is.
gallina::Sentences demand_abbreviations(const core::Definition& definition,
                                        const productivity::Analysis& analysis);

}  // namespace cocogen::rocq
