#pragma once

#include "refinement/replacement.hpp"

namespace cocogen::refinement {

// Where all branches of a match start with the same constructor and the same data, puts that
// constructor first and the match inside it. The first layer then does not read the subject.
core::TermPtr with_common_layers_first(const core::TermPtr& body, const Members& members);

}  // namespace cocogen::refinement
