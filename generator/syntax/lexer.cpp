#include "syntax/lexer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "syntax/identifier.hpp"
#include "syntax/operators.hpp"

namespace cocogen::syntax {
namespace {

constexpr DiagnosticKind kUnclosedText{"unclosed-comment-or-string", Outcome::BadInput};
constexpr DiagnosticKind kSentenceInTerm{"sentence-in-term", Outcome::BadInput};
constexpr DiagnosticKind kUnknownOperator{"unknown-operator", Outcome::BadInput};
constexpr DiagnosticKind kStrayCharacter{"stray-character-in-term", Outcome::BadInput};

constexpr std::size_t kNone = std::string_view::npos;
constexpr std::string_view kOperatorCharacters = "<>=*+&|^$!?#-/\\~";

constexpr auto kPunctuation =
    std::to_array<std::string_view>({"(", ")", "[", "]", "{", "}", "{|", "|}", ",", ";", ":",
                                     ":=", "=>", "|", "@", "%", "'", ".("});

struct Spelling {
  std::string_view written;
  std::string_view meant;
};

constexpr auto kUnicodeSpellings = std::to_array<Spelling>({{"→", "->"},
                                                            {"↔", "<->"},
                                                            {"∧", "/\\"},
                                                            {"∨", "\\/"},
                                                            {"¬", "~"},
                                                            {"≠", "<>"},
                                                            {"≤", "<="},
                                                            {"≥", ">="},
                                                            {"⇒", "=>"},
                                                            {"∀", "forall"},
                                                            {"∃", "exists"}});

bool is_digit(char letter) {
  return letter >= '0' && letter <= '9';
}

class Lexer {
 public:
  explicit Lexer(const Located& source) : source_(source), text_(source.value) {}

  std::vector<Token> run() {
    std::vector<Token> tokens;
    for (skip_blanks(); at_ < text_.size() && tokens.size() <= kMaxTokens; skip_blanks()) {
      tokens.push_back(next());
      at_ = tokens.back().end;
    }
    const std::size_t end = tokens.empty() ? 0 : tokens.back().end;
    tokens.push_back({TokenKind::End, "", end, end});
    return tokens;
  }

 private:
  [[noreturn]] void fail(DiagnosticKind kind, std::size_t size, std::string text,
                         std::string help) const {
    throw SyntaxError{{kind, source_.slice(at_, at_ + size), std::move(text), std::move(help)}};
  }

  [[nodiscard]] bool sees(std::string_view word) const {
    return text_.substr(at_).starts_with(word);
  }
  [[nodiscard]] char letter(std::size_t offset) const {
    return offset < text_.size() ? text_[offset] : '\0';
  }
  [[nodiscard]] std::size_t skip(std::string_view letters, std::size_t from) const {
    return std::min(text_.find_first_not_of(letters, from), text_.size());
  }
  [[nodiscard]] Token token(TokenKind kind, std::size_t end) const {
    return {kind, text_.substr(at_, end - at_), at_, end};
  }

  void skip_blanks() {
    for (at_ = skip(" \t\r\n", at_); sees("(*"); at_ = skip(" \t\r\n", at_)) {
      const std::size_t end = comment_end(text_, at_);
      if (end == kNone) fail(kUnclosedText, 2, "this comment is never closed", "end it with `*)`");
      at_ = end;
    }
  }

  [[nodiscard]] Token next() const {
    if (is_digit(text_[at_])) return token(TokenKind::Literal, number_end());
    if (sees("\"")) {
      const std::size_t end = string_end(text_, at_);
      if (end == kNone) fail(kUnclosedText, 1, "this string is never closed", "end it with `\"`");
      return token(TokenKind::Literal, end);
    }
    if (const std::size_t end = qualified_end(text_, at_); end > at_) {
      const bool reserved = is_keyword(text_.substr(at_, end - at_));
      return token(reserved ? TokenKind::Symbol : TokenKind::Name, end);
    }
    return symbol();
  }

  [[nodiscard]] std::size_t number_end() const {
    if (sees("0x") || sees("0X")) return skip("0123456789abcdefABCDEF_", at_ + 2);
    constexpr std::string_view kDigits = "0123456789_";
    std::size_t end = skip(kDigits, at_);
    if (letter(end) == '.' && is_digit(letter(end + 1))) end = skip(kDigits, end + 1);
    if (letter(end) == 'e' || letter(end) == 'E') {
      const std::size_t digits = end + (letter(end + 1) == '-' || letter(end + 1) == '+' ? 2 : 1);
      if (is_digit(letter(digits))) end = skip(kDigits, digits);
    }
    return end;
  }

  [[nodiscard]] Token symbol() const {
    if (sees("*)")) fail(kStrayCharacter, 2, "this `*)` closes no comment", "remove it");
    std::size_t size = 0;
    for (const std::string_view mark : kPunctuation) {
      if (mark.size() > size && sees(mark)) size = mark.size();
    }
    bool is_operator = false;
    for (const Operator& entry : operators()) {
      if (entry.symbol.size() <= size || !sees(entry.symbol)) continue;
      size = entry.symbol.size();
      is_operator = true;
    }
    // `a*-b` is two operators, but `>>=` and `<-` are someone's notations.
    const bool runs_on = std::string_view("<>=*+&|^$!?#").find(letter(at_ + size)) != kNone;
    if ((runs_on && (is_operator || size == 0)) || sees("<-") != sees("<->")) unknown_operator();
    if (size > 0) return token(TokenKind::Symbol, at_ + size);
    for (const auto& [written, meant] : kUnicodeSpellings) {
      if (sees(written)) return {TokenKind::Symbol, meant, at_, at_ + written.size()};
    }
    stray_character();
  }

  [[noreturn]] void unknown_operator() const {
    const std::size_t size =
        std::max(skip(kOperatorCharacters, at_) - at_, code_point_at(text_, at_).size);
    fail(kUnknownOperator, size,
         fmt::format("`{}` is not an operator of the standard library", text_.substr(at_, size)),
         "write the function that this notation stands for");
  }

  [[noreturn]] void stray_character() const {
    const auto [value, size] = code_point_at(text_, at_);
    if (value == '.') {
      fail(kSentenceInTerm, 1, "a full stop ends a Rocq sentence, but this must be one term",
           "remove it; sentences belong in `preamble` or `postamble`");
    }
    if (value == 0xA0 || value == 0x202F) {
      fail(kStrayCharacter, size, "this is a non-breaking space", "replace it with a plain space");
    }
    if (value >= 0x2018 && value <= 0x201F) {
      fail(kStrayCharacter, size, "this is a typographic quote", "replace it with `'` or `\"`");
    }
    if (value >= 0x2190 && value <= 0x2AFF) unknown_operator();
    fail(kStrayCharacter, size,
         fmt::format("the character U+{:04X} cannot be part of a term", static_cast<int>(value)),
         "remove it, or put it in a comment");
  }

  const Located& source_;
  std::string_view text_;
  std::size_t at_ = 0;
};

}  // namespace

std::size_t string_end(std::string_view text, std::size_t offset) {
  for (std::size_t at = offset;; ++at) {
    at = text.find('"', at + 1);
    if (at == kNone) return kNone;
    if (!text.substr(at).starts_with("\"\"")) return at + 1;
  }
}

std::size_t comment_end(std::string_view text, std::size_t offset) {
  std::size_t depth = 0;
  bool strings_close = true;
  for (std::size_t at = offset; at < text.size();) {
    const std::string_view rest = text.substr(at);
    if (rest.starts_with("(*")) {
      ++depth;
      at += 2;
    } else if (rest.starts_with("*)")) {
      at += 2;
      if (--depth == 0) return at;
    } else if (strings_close && rest.starts_with('"')) {
      // As in Rocq, a string hides `*)`.
      const std::size_t end = string_end(text, at);
      strings_close = end != kNone;
      at = strings_close ? end : at + 1;
    } else {
      ++at;
    }
  }
  return kNone;
}

std::vector<Token> tokenise(const Located& source) {
  return Lexer(source).run();
}

}  // namespace cocogen::syntax
