#include "source/outline.hpp"

#include <algorithm>

namespace cocogen::source {
namespace {

bool among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

bool defines_term(std::string_view keyword) {
  return among(keyword, {"CoFixpoint", "Fixpoint", "Definition", "Let", "Example", "Function"});
}

int opens(const Token& token) {
  if (token.text == "match") return 1;
  return token.text == "end" ? -1 : nesting(token);
}

// The positions of the command's tokens that stand outside all brackets and matches.
std::vector<std::size_t> outermost(const Sentence& sentence) {
  std::vector<std::size_t> positions;
  int depth = 0;
  for (std::size_t i = sentence.command; i < sentence.tokens.size(); ++i) {
    const int change = opens(sentence.tokens[i]);
    if (depth == 0 && change == 0) positions.push_back(i);
    depth += change;
  }
  return positions;
}

std::ptrdiff_t count_outermost(const Sentence& sentence, std::string_view word) {
  return std::ranges::count_if(outermost(sentence),
                               [&](std::size_t i) { return sentence.tokens[i].text == word; });
}

// `Let CoFixpoint`, `Module Type` and `Module Import` are two words.
std::size_t keyword_size(const Sentence& sentence) {
  return among(sentence.word(1), {"CoFixpoint", "Fixpoint", "Type", "Import", "Export"}) ? 2 : 1;
}

}  // namespace

Role role_of(const Sentence& sentence) {
  if (sentence.undone()) return Role::Other;
  const std::string_view keyword = sentence.word(0);
  if (defines_term(keyword)) {
    const bool corecursive = std::ranges::any_of(sentence.tokens, [](const Token& token) {
      return token.text == "CoFixpoint" || token.text == "cofix";
    });
    return corecursive && count_outermost(sentence, ":=") > 0 ? Role::Corecursive : Role::Function;
  }
  if (among(keyword, {"Parameter", "Axiom", "Variable"})) return Role::Function;
  if (keyword == "CoInductive") return Role::Coinductive;
  if (keyword == "Section") return Role::Section;
  if (keyword == "End") return Role::End;
  // Each `with Definition` or `with Module` has a `:=` of its own.
  if (keyword == "Module" && count_outermost(sentence, ":=") <= count_outermost(sentence, "with")) {
    return Role::Module;
  }
  if (sentence.word(1) == "Guard" && sentence.word(2) == "Checking") {
    if (keyword == "Unset") return Role::GuardOff;
    if (keyword == "Set") return Role::GuardOn;
  }
  return Role::Other;
}

std::vector<Token> defined_names(const Sentence& sentence) {
  std::vector<Token> names;
  const auto add = [&](std::size_t i) {
    if (i < sentence.tokens.size() && sentence.tokens[i].kind == Token::Kind::Word) {
      names.push_back(sentence.tokens[i]);
    }
  };
  add(sentence.command + keyword_size(sentence));
  // In these, a `with` belongs to a local `cofix`.
  if (among(sentence.word(keyword_size(sentence) - 1), {"Definition", "Let", "Example"}))
    return names;
  for (const std::size_t i : outermost(sentence)) {
    if (sentence.tokens[i].text == "with") add(i + 1);
  }
  return names;
}

void add_declared_names(const Sentence& sentence, std::set<std::string, std::less<>>& names) {
  const std::string_view keyword = sentence.word(0);
  if (sentence.undone()) return;
  if (defines_term(keyword) ||
      among(keyword, {"Lemma", "Theorem", "Corollary", "Fact", "Remark", "Proposition", "Property",
                      "Instance", "Notation", "Abbreviation", "Scheme", "Coercion", "Canonical",
                      "Equations", "Section", "Module"})) {
    for (const Token& name : defined_names(sentence)) names.emplace(name.text);
  } else if (among(keyword, {"Inductive", "CoInductive", "Variant", "Record", "Structure", "Class",
                             "Axiom", "Axioms", "Parameter", "Parameters", "Conjecture", "Variable",
                             "Variables", "Hypothesis", "Hypotheses", "Context"})) {
    // A name that is declared here follows a keyword, a separator or another such name.
    bool declaring = true;
    for (std::size_t i = sentence.command + 1; i < sentence.tokens.size(); ++i) {
      const Token& token = sentence.tokens[i];
      const bool name = token.kind == Token::Kind::Word && token.text != "with";
      if (name && declaring) names.emplace(token.text);
      if (!name) declaring = among(token.text, {"with", "|", ":=", "{", ";", "(", "]"});
    }
  }
}

void add_section_variables(const Sentence& sentence, std::set<std::string>& names) {
  std::set<std::string, std::less<>> declared;
  if (among(sentence.word(0), {"Variable", "Variables", "Hypothesis", "Hypotheses", "Let"}))
    add_declared_names(sentence, declared);
  names.insert(declared.begin(), declared.end());
  if (sentence.word(0) != "Context") return;
  for (const Token& token : sentence.tokens) {
    if (token.kind == Token::Kind::Word) names.emplace(token.text);
  }
}

std::vector<Extent> notation_clauses(const Sentence& sentence) {
  std::vector<Extent> clauses;
  bool open = false;
  const std::vector<Token>& tokens = sentence.tokens;
  for (const std::size_t i : outermost(sentence)) {
    const bool starts = (tokens[i].text == "where" || (open && tokens[i].text == "and")) &&
                        i + 1 < tokens.size() && tokens[i + 1].kind == Token::Kind::String;
    if (open && (starts || tokens[i].text == "with" || tokens[i].kind == Token::Kind::Stop)) {
      clauses.back().end = tokens[i - 1].end();
      open = false;
    }
    if (starts) {
      clauses.push_back({tokens[i + 1].begin, sentence.end()});
      open = true;
    }
  }
  return clauses;
}

std::optional<Extent> guard_bypass(const Sentence& sentence) {
  const std::span<const Token> prefix = sentence.prefix();
  for (std::size_t i = 2; i + 4 < prefix.size(); ++i) {
    if (prefix[i].text != "bypass_check" || prefix[i + 2].text != "guard") continue;
    std::size_t close = i + 3;
    if (prefix[close].text == "=" && prefix[close + 1].text == "yes") close += 2;
    if (close + 1 >= prefix.size() || prefix[close].text != ")") continue;
    const Token& after = sentence.tokens[std::min(close + 2, sentence.tokens.size() - 1)];
    if (prefix[close + 1].text == ",") return Extent{prefix[i].begin, after.begin};
    if (prefix[i - 1].text == ",") return Extent{prefix[i - 1].begin, prefix[close].end()};
    return Extent{prefix[i - 2].begin, prefix[close + 1].end()};
  }
  return std::nullopt;
}

bool ends_proof(const Sentence& sentence) {
  if (sentence.undone()) return false;
  if (sentence.word(0) == "Proof") return !among(sentence.word(1), {".", "using", "with", "Mode"});
  return among(sentence.word(0), {"Qed", "Defined", "Admitted", "Abort", "Save"});
}

std::size_t depth_of(const Sentence& sentence) {
  int depth = 0;
  int deepest = 0;
  for (const Token& token : sentence.tokens) {
    depth += opens(token);
    deepest = std::max(deepest, depth);
  }
  return static_cast<std::size_t>(deepest);
}

}  // namespace cocogen::source
