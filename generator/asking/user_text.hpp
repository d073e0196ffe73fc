#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "diagnostics/diagnostic.hpp"
#include "source/tokens.hpp"

// The user's text for a term, which may be in any notation and so is known only by its tokens.
namespace cocogen::asking {

// Without comments. They point into `text`.
std::vector<source::Token> tokens_of(const Located& text);
// The names and keywords.
std::set<std::string> words_of(const Located& text);

struct TextEdit {
  std::size_t begin = 0;
  std::size_t end = 0;
  std::string text;
};
// The edits do not overlap. New text is said to stand where the edit does.
Located edited(const Located& text, std::vector<TextEdit> edits);
Located with_words_replaced(const Located& text, const std::map<std::string, std::string>& words);

}  // namespace cocogen::asking
