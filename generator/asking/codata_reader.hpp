#pragma once

#include <vector>

#include "asking/term.hpp"
#include "core/program.hpp"
#include "spec/spec.hpp"

namespace cocogen::asking {

struct Translation;

// Adds a block of mutual types to the module and to the catalogue. For each there may be an entry
// of the spec, which names it and gives its equality.
std::vector<const core::Codata*> read_codata(Translation& translation,
                                             const std::vector<const Global*>& block,
                                             const std::vector<const spec::Type*>& entries,
                                             const Span& place);

// If the type is a record whose one field is a variant that holds it: that variant. Else null.
const Global* wrapped_variant(Translation& translation, const Global& type);

}  // namespace cocogen::asking
