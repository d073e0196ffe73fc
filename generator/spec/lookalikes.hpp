#pragma once

#include <optional>

#include "diagnostics/diagnostic.hpp"

// Characters that editors and web pages put in the place of quotes, spaces and letters.
namespace cocogen::spec {

// The error for the first such character in a key, a name or a line of the file.
std::optional<Diagnostic> find_lookalike(const Located& text);

// The same for Rocq text, whose comments and strings may hold anything.
std::optional<Diagnostic> find_lookalike_in_term(const Located& text);

// For sentences, which may also declare notations with typographic quotes.
std::optional<Diagnostic> find_lookalike_in_sentences(const Located& text);

}  // namespace cocogen::spec
