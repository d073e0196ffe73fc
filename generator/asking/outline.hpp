#pragma once

#include "core/program.hpp"
#include "gallina/sentence.hpp"

namespace cocogen::asking {

// A module's types and definitions, declared under their names and no more: nothing computes, and
// there is no lemma about a definition. That is enough to read most terms, and far quicker to load.
gallina::Sentences outline_of(const core::Module& module);

}  // namespace cocogen::asking
