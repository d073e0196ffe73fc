#include "pipeline/value.hpp"

#include <algorithm>
#include <optional>

#include "source/tokens.hpp"

namespace cocogen::pipeline {

// Rocq answers with `     = value`, then `     : type`, and indents the lines of both.
std::string value_in(const std::string& answer) {
  const std::string_view mark = "\n     = ";
  const std::size_t line = ("\n" + answer).find(mark);
  if (line == std::string::npos) return "";
  const std::size_t begin = std::min(line + mark.size() - 1, answer.size());
  return answer.substr(begin, answer.rfind("\n     : ") - begin);
}

bool is_stuck(std::string_view value) {
  std::size_t depth = 0;
  bool in_binder = false;
  std::size_t binder_depth = 0;  // Of the brackets around the outermost open binder.
  bool is_fix = false;
  for (auto token = source::next_token(value, 0); token;
       token = source::next_token(value, token->end())) {
    const std::string_view text = token->text;
    if (text == "(" || text == "[") ++depth;
    if ((text == ")" || text == "]") && depth > 0 && binder_depth > --depth && in_binder) {
      const auto next = source::next_token(value, token->end());
      const bool is_applied =
          next && (next->kind == source::Token::Kind::Word || next->text == "(");
      if (is_fix && is_applied) return true;
      in_binder = false;
    }
    if (in_binder) continue;
    if (text == "match" || text == "if" || text == "let") return true;
    is_fix = text == "fix";
    if (is_fix || text == "fun" || text == "forall" || text == "exists" || text == "cofix") {
      in_binder = true;
      binder_depth = depth;
    }
  }
  return false;
}

}  // namespace cocogen::pipeline
