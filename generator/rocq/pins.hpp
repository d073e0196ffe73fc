#pragma once

#include <string>

#include "gallina/sentence.hpp"
#include "productivity/analysis.hpp"

// Keeps the names in a generated file at the meaning that the engine gave them, whatever else the
// module has loaded.
namespace cocogen::rocq {

// Whether the module sees no other modules than the standard library's and those of specs, and none
// of those has the name of a file of cocogen's library.
bool has_known_modules(const core::Module& module);

// For a module that describes an existing function: a name for it that importers can always reach.
gallina::Sentences described_names(const core::Module& module);

// Local abbreviations that fix the names of the imported functions that codata is followed through.
// There are none where nothing can hide such a name.
gallina::Sentences pinned_names(const core::Module& module, const productivity::Analysis& analysis,
                                const std::string& prefix);

}  // namespace cocogen::rocq
