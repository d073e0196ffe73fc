#include "asking/module_text.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "source/sentences.hpp"

namespace cocogen::asking {

Printed as_module_body(Printed file, const std::string& prefix,
                       const std::set<std::string>& loaded) {
  const std::string original = file.text;
  const auto overwrite = [&](std::size_t begin, std::size_t end, std::string text) {
    text.resize(end - begin, ' ');
    file.text.replace(begin, text.size(), text);
  };
  std::vector<std::string_view> sections;
  constexpr std::size_t kNoProof = std::string::npos;
  std::size_t proof = kNoProof;
  for (const source::Sentence& sentence : source::sentences(original)) {
    if (sentence.tokens.empty()) continue;
    const std::string_view command = sentence.word(0);
    if (command == "From" && sentence.word(1) == prefix && sentence.word(5) == "." &&
        loaded.contains(std::string(sentence.word(4)))) {
      overwrite(sentence.begin(), sentence.end(),
                "Export " + prefix + "." + std::string(sentence.word(4)) + ".");
    } else if (command == "Section") {
      sections.push_back(sentence.word(1));
    } else if (command == "End" && !sections.empty() && sections.back() == sentence.word(1)) {
      sections.pop_back();
    } else if (command == "Proof") {
      // In a section, a proof decides which variables its lemma takes.
      const bool is_skipped = sentence.word(1) == "." && sections.empty();
      proof = is_skipped ? sentence.begin() : kNoProof;
    } else if (command == "Qed" && proof != kNoProof) {
      overwrite(proof, sentence.end(), "Admitted.");
    }
    if (command == "Qed" || command == "Defined" || command == "Abort" || command == "Admitted")
      proof = kNoProof;
  }
  return file;
}

Located without_lemmas(Located sentences) {
  static const std::set<std::string_view> kLemmas{"Lemma", "Theorem", "Corollary",
                                                  "Fact",  "Remark",  "Example"};
  const std::string original = sentences.value;
  const auto blank = [&](std::size_t begin, std::size_t end) {
    sentences.value.replace(begin, end - begin, end - begin, ' ');
  };
  std::optional<std::size_t> lemma;
  for (const source::Sentence& sentence : source::sentences(original)) {
    if (sentence.tokens.empty()) continue;
    const std::string_view command = sentence.word(0);
    const auto is_ours = [](const source::Token& token) { return token.text.starts_with("CHP"); };
    if (kLemmas.contains(command)) {
      // One that has its value in the statement has no proof after it.
      const bool has_value = std::ranges::count(sentence.tokens, ":=", &source::Token::text) > 0;
      lemma = has_value ? std::nullopt : std::optional(sentence.begin());
    } else if (command == "Defined" || command == "Admitted" || command == "Abort") {
      lemma.reset();
    } else if (command == "Qed" && lemma) {
      blank(*std::exchange(lemma, std::nullopt), sentence.end());
    } else if (command == "Ltac" || (command == "Hint" && sentence.word(1) == "Rewrite") ||
               std::ranges::any_of(sentence.tokens, is_ours)) {
      blank(sentence.begin(), sentence.end());
    }
  }
  return sentences;
}

}  // namespace cocogen::asking
