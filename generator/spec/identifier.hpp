#pragma once

#include <string_view>

namespace cocogen::spec {

// True if Rocq reads the text as one word. It may be a keyword.
bool is_identifier(std::string_view text);

// True of identifiers joined by dots.
bool is_qualified_identifier(std::string_view text);

// True of the words that Rocq reserves in every file.
bool is_keyword(std::string_view text);

}  // namespace cocogen::spec
