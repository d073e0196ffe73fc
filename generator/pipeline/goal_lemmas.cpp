#include "pipeline/goal_lemmas.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "gallina/printer.hpp"
#include "source/sentences.hpp"
#include "text/reversed.hpp"

namespace cocogen::pipeline {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)

// The goal's own text, which Rocq has printed.
Term printed_term(const std::string& text) {
  return token(text);
}

Sentence lemma(const std::string& called, const Goal& goal) {
  Term statement = printed_term(goal.conclusion);
  for (const Goal::Assumption& each : Reversed(goal.assumptions)) {
    const Term type = printed_term(each.type);
    const Binder bound = binder(name(each.name), type);
    statement = each.value.empty() ? forall({bound}, statement)
                                   : let(bound, printed_term(each.value), statement);
  }
  return prove("Lemma", {.name = called, .type = statement}, {});
}

Sentences lemmas_of(const std::string& definition, const std::vector<Goal>& open) {
  Sentences lemmas;
  std::vector<std::string> names;
  std::map<std::string, int> counts;
  for (const Goal& goal : open) {
    if (goal.definition() != definition) continue;
    const std::string stem = goal.call.empty() ? "open_goal" : definition + "_" + goal.kind;
    names.push_back(fmt::format("{}_{}", stem, ++counts[stem]));
    lemmas.push_back(lemma(names.back(), goal));
  }
  const std::string advice = fmt::format(
      "Once proved, these go under the key `lemmas`{}, and `eauto using {}` in its `proof`.",
      definition.empty() ? " of their definition" : " of " + definition, fmt::join(names, ", "));
  return sentences(comment(advice), lemmas);
}

struct Cut {
  std::size_t offset = 0;         // Where the lemma starts.
  std::vector<std::string> open;  // The modules and sections that it is in, outermost first.
};

// The place before the lemma whose proof has `offset` in it.
Cut before_lemma(std::string_view text, std::size_t offset) {
  Cut cut;
  std::size_t previous = 0;
  for (const source::Sentence& sentence : source::sentences(text.substr(0, offset))) {
    if (sentence.tokens.empty()) break;
    const std::string_view first = sentence.word(0);
    const auto defines = [](const source::Token& each) { return each.text == ":="; };
    if (first == "Proof") cut.offset = previous;
    if (first == "End" && !cut.open.empty()) cut.open.pop_back();
    if ((first == "Section" || first == "Module") &&
        std::ranges::none_of(sentence.tokens, defines)) {
      const std::string_view second = sentence.word(1);
      const bool has_keyword = second == "Type" || second == "Import" || second == "Export";
      cut.open.emplace_back(has_keyword ? sentence.word(2) : second);
    }
    previous = sentence.begin();
  }
  return cut;
}

std::string text_of(const Sentences& all) {
  LibraryFiles used;
  return print(all, used).text;
}

}  // namespace

std::string goal_lemmas(const GeneratedModule& module, const std::vector<Goal>& open,
                        bool with_context) {
  if (with_context) {
    const std::string_view text = module.printed.text;
    const Cut cut = before_lemma(text, open.front().sentence);
    Sentences rest = sentences(command("Import", {name("CHP.Tactics.Obligations.Tactics")}),
                               lemmas_of(open.front().definition(), open));
    for (const std::string& block : Reversed(cut.open)) {
      rest.push_back(command("End", {name(block)}));
    }
    // Without the first line, which says that cocogen may overwrite the file.
    const std::size_t begin = text.find('\n') + 1;
    const std::size_t end = text.find_last_not_of(" \n", cut.offset - 1) + 1;
    return std::string(text.substr(begin, end - begin)) + "\n\n" + text_of(rest);
  }
  std::vector<std::string> definitions;
  std::vector<std::string> parts;
  for (const Goal& goal : open) {
    if (std::ranges::count(definitions, goal.definition()) > 0) continue;
    definitions.push_back(goal.definition());
    parts.push_back(text_of(lemmas_of(goal.definition(), open)));
  }
  return fmt::format("{}", fmt::join(parts, "\n"));
}

}  // namespace cocogen::pipeline
