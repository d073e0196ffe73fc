#pragma once

#include <cstddef>

// Far above real use, and low enough that any file is read or refused quickly. docs/limits.md
// states the same figures.
namespace cocogen::spec::limits {

constexpr std::size_t kFileMebibytes = 4;
constexpr std::size_t kFileBytes = kFileMebibytes << 20U;  // Also after aliases and entities.
constexpr std::size_t kValues = 250'000;                   // Scalars, lists and maps.
constexpr std::size_t kNesting = 32;                       // Of lists and maps, or of entities.
constexpr std::size_t kBlockNesting = 200;     // Of the sections and modules of a Rocq file.
constexpr std::size_t kBracketNesting = 5000;  // In a corecursive definition of a Rocq file.
constexpr std::size_t kTagDirectives = 1000;
constexpr std::size_t kImportDepth = 200;
constexpr std::size_t kNameBytes = 200;  // A module's name must fit in the names of its files.
constexpr std::size_t kErrors = 100;     // For each file.

}  // namespace cocogen::spec::limits
