#include "asking/user_text.hpp"

#include <algorithm>

#include "spec/located.hpp"

namespace cocogen::asking {

using source::Token;

std::vector<Token> tokens_of(const Located& text) {
  std::vector<Token> tokens;
  for (auto token = source::next_token(text.value, 0); token;
       token = source::next_token(text.value, token->end())) {
    if (token->kind != Token::Kind::Comment) tokens.push_back(*token);
  }
  return tokens;
}

std::set<std::string> words_of(const Located& text) {
  std::set<std::string> words;
  for (const Token& token : tokens_of(text)) {
    if (token.kind == Token::Kind::Word) words.emplace(token.text);
  }
  return words;
}

Located edited(const Located& text, std::vector<TextEdit> edits) {
  if (edits.empty()) return text;
  std::ranges::stable_sort(edits, {}, &TextEdit::begin);
  edits.push_back({text.value.size(), text.value.size(), ""});
  Located result{"", text.span, {}};
  std::size_t kept = 0;
  for (const TextEdit& edit : edits) {
    result.value += text.value.substr(kept, edit.begin - kept) + edit.text;
    for (; kept < edit.begin; ++kept) result.offsets.push_back(spec::offset_of(text, kept));
    result.offsets.resize(result.value.size(), spec::offset_of(text, edit.begin));
    kept = edit.end;
  }
  result.offsets.push_back(spec::offset_of(text, text.value.size()));
  return result;
}

Located with_words_replaced(const Located& text, const std::map<std::string, std::string>& words) {
  std::vector<TextEdit> edits;
  for (const Token& token : tokens_of(text)) {
    const auto found = words.find(std::string(token.text));
    if (found != words.end()) edits.push_back({token.begin, token.end(), found->second});
  }
  return edited(text, std::move(edits));
}

}  // namespace cocogen::asking
