#pragma once

#include <string>
#include <vector>

#include "asking/session.hpp"

namespace cocogen::asking {

// Thrown where nothing more can be asked about an input, because of an error in it.
struct Rejected {
  Diagnostic diagnostic;
};

// Rocq's error at the user's text, or else at `place`. For a name that is not found it suggests one
// of `names`, or else one that Rocq has in scope.
Diagnostic rejection(const Reply& reply, const Span& place, Session& session,
                     const std::vector<std::string>& names = {});

bool is_rejection(const Diagnostic& diagnostic);

}  // namespace cocogen::asking
