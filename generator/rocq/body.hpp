#pragma once

#include "text/code.hpp"
#include "typing/program.hpp"

namespace cocogen::rocq {

// How a definition runs once it is extracted. In Rocq the two are convertible.
enum class Extraction { Plain, Lazy };

// The body that computes. For lazy extraction, the codata that OCaml would build before it is
// needed is put off with `CHP.Fixpoint.Shared.later`.
Code print_body(const typing::Definition& definition, Extraction extraction);

}  // namespace cocogen::rocq
