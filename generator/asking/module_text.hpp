#pragma once

#include <set>
#include <string>

#include "text/printed.hpp"

namespace cocogen::asking {

// The text of a generated file, changed to run quickly inside a `Module` of a session whose top is
// `prefix`. Each of `loaded` has been run in that way and is not required again, and Rocq takes
// opaque proofs on trust. Every byte that is kept stays at its offset.
Printed as_module_body(Printed file, const std::string& prefix,
                       const std::set<std::string>& loaded);

// The user's sentences without their lemmas, or anything else that serves only proofs.
Located without_lemmas(Located sentences);

}  // namespace cocogen::asking
