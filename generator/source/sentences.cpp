#include "source/sentences.hpp"

#include <algorithm>
#include <array>
#include <set>

namespace cocogen::source {
namespace {

using Kind = Token::Kind;

constexpr std::array kModifiers{"Local",   "Global", "Polymorphic", "Monomorphic",
                                "Program", "Time",   "Cumulative",  "NonCumulative",
                                "Private", "Fail",   "Succeed",     "Instructions"};
constexpr std::array kModifiersWithArgument{"Timeout", "Redirect"};
constexpr std::array kDefinitions{"CoFixpoint", "Definition", "Fixpoint", "Let", "Example"};

template <std::size_t Size>
bool among(std::string_view word, const std::array<const char*, Size>& words) {
  return std::ranges::find(words, word) != words.end();
}

// The words that commands start with, where they can follow a definition.
bool starts_command(std::string_view word) {
  static const std::set<std::string_view> words{
      "#",           "About",      "Add",        "Arguments", "Axiom",         "Axioms",
      "Bind",        "Canonical",  "Check",      "Class",     "Close",         "CoInductive",
      "Coercion",    "Compute",    "Context",    "Corollary", "Create",        "Declare",
      "Delimit",     "End",        "Eval",       "Existing",  "Export",        "Extract",
      "Extraction",  "Fact",       "From",       "Function",  "Generalizable", "Goal",
      "Hint",        "Hypotheses", "Hypothesis", "Implicit",  "Import",        "Include",
      "Inductive",   "Infix",      "Instance",   "Lemma",     "Load",          "Locate",
      "Ltac",        "Ltac2",      "Module",     "Next",      "Notation",      "Opaque",
      "Open",        "Parameter",  "Parameters", "Print",     "Proof",         "Proposition",
      "Record",      "Remark",     "Require",    "Reserved",  "Scheme",        "Search",
      "Section",     "Set",        "Structure",  "Tactic",    "Theorem",       "Transparent",
      "Typeclasses", "Universe",   "Unset",      "Variable",  "Variables",     "Variant"};
  return words.contains(word) || among(word, kModifiers) || among(word, kDefinitions);
}

std::size_t command_of(const std::vector<Token>& tokens) {
  std::size_t at = 0;
  while (at + 1 < tokens.size()) {
    if (tokens[at].text == "#" && tokens[at + 1].text == "[") {
      while (at + 1 < tokens.size() && tokens[at].text != "]") ++at;
    } else if (among(tokens[at].text, kModifiersWithArgument)) {
      ++at;
    } else if (!among(tokens[at].text, kModifiers)) {
      break;
    }
    ++at;
  }
  return std::min(at, tokens.size());
}

class Splitter {
 public:
  explicit Splitter(std::string_view text) : text_(text) {}

  std::vector<Sentence> split() {
    constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
    const std::size_t start = text_.starts_with(kByteOrderMark) ? kByteOrderMark.size() : 0;
    for (auto token = next_token(text_, start); token; token = next_token(text_, token->end())) {
      if (token->kind == Kind::Comment) {
        open_.comments.push_back(*token);
      } else {
        add(*token);
      }
    }
    if (!open_.tokens.empty() || !open_.comments.empty()) close();
    return std::move(done_);
  }

 private:
  void add(Token token) {
    const bool bullet =
        open_.tokens.empty() && token.text.find_first_not_of("-+*{}") == std::string_view::npos;
    if (token.kind == Kind::Stop && belongs_to_notation(token)) token.kind = Kind::Symbol;
    depth_ += nesting(token);
    if (token.text == ":=" && depth_ == 0 && !assigned_) {
      assigned_ = true;
      open_.command = command_of(open_.tokens);
      in_body_ = among(open_.word(0), kDefinitions);
    }
    open_.tokens.push_back(token);
    if (bullet || token.kind == Kind::Stop) close();
  }

  // A notation can have a full stop in it, as `x +. y` and `λ x. t` do. Only Rocq knows the
  // notations, but a definition does not end inside brackets, nor where no command follows.
  [[nodiscard]] bool belongs_to_notation(const Token& stop) const {
    if (!in_body_) return false;
    std::optional<Token> next = next_token(text_, stop.end());
    while (next && next->kind == Kind::Comment) next = next_token(text_, next->end());
    if (!next || starts_command(next->text)) return false;
    const Token& before = open_.tokens.back();
    const bool glued =
        before.end() == stop.begin && before.kind == Kind::Symbol && nesting(before) == 0;
    const bool capital = next->text.front() >= 'A' && next->text.front() <= 'Z';
    return depth_ > 0 || glued || !capital;
  }

  void close() {
    open_.command = command_of(open_.tokens);
    done_.push_back(std::move(open_));
    open_ = {};
    depth_ = 0;
    assigned_ = in_body_ = false;
  }

  std::string_view text_;
  std::vector<Sentence> done_;
  Sentence open_;
  int depth_ = 0;
  bool assigned_ = false;  // The open sentence has had its `:=`.
  bool in_body_ = false;   // And it is a definition.
};

}  // namespace

std::string_view Sentence::word(std::size_t place) const {
  return command + place < tokens.size() ? tokens[command + place].text : "";
}

bool Sentence::undone() const {
  return std::ranges::any_of(
      prefix(), [](const Token& token) { return token.text == "Fail" || token.text == "Succeed"; });
}

std::vector<Sentence> sentences(std::string_view text) {
  return Splitter(text).split();
}

int nesting(const Token& token) {
  if (token.text == "(" || token.text == "[" || token.text == "{") return 1;
  return token.text == ")" || token.text == "]" || token.text == "}" ? -1 : 0;
}

}  // namespace cocogen::source
