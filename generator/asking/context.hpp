#pragma once

#include <vector>

#include "asking/asked_definition.hpp"
#include "spec/spec.hpp"

namespace cocogen::asking {

// Gives each definition its recursive group, and the entries of the spec's `context` that it uses,
// itself or through another definition, as the end of a section would.
void close_definitions(Translation& translation, const std::vector<spec::Entry>& context,
                       std::vector<AskedDefinition>& definitions);

}  // namespace cocogen::asking
