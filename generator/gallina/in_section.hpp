#pragma once

#include "gallina/sentence.hpp"

// What it means for a sentence to stand in a section.
namespace cocogen::gallina {

// True of a `Local` command, an abbreviation or a tactic, which the section's `End` undoes.
bool ends_with_section(const Sentence& sentence);

// A `Definition` or a `CoFixpoint` as a `Let`.
Sentence as_let(const Sentence& definition);

}  // namespace cocogen::gallina
