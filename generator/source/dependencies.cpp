#include "source/dependencies.hpp"

#include "source/sentences.hpp"

namespace cocogen::source {

bool Requirement::finds(std::string_view library) const {
  if (from.empty()) return library == name;
  return library.starts_with(from + ".") && library.substr(from.size()).ends_with("." + name);
}

std::vector<Requirement> requirements(std::string_view text) {
  std::vector<Requirement> found;
  for (const Sentence& sentence : sentences(text)) {
    const bool from = sentence.word(0) == "From";
    const std::size_t keyword = from ? 2 : 0;
    if (sentence.word(keyword) != "Require" || sentence.undone()) continue;
    int depth = 0;  // Brackets hold the names or the kinds of things to import.
    for (std::size_t i = sentence.command + keyword + 1; i < sentence.tokens.size(); ++i) {
      const Token& token = sentence.tokens[i];
      depth += nesting(token);
      const bool library =
          token.kind == Token::Kind::Word && token.text != "Import" && token.text != "Export";
      if (depth != 0 || !library) continue;
      found.push_back(
          {std::string(from ? sentence.word(1) : ""), std::string(token.text), token.begin});
    }
  }
  return found;
}

std::vector<std::string> loaded_files(std::string_view text) {
  std::vector<std::string> found;
  if (text.find("Load") == std::string_view::npos) return found;
  for (const Sentence& sentence : sentences(text)) {
    if (sentence.word(0) != "Load") continue;
    std::string_view name = sentence.word(sentence.word(1) == "Verbose" ? 2 : 1);
    if (name.size() >= 2 && name.front() == '"') name = name.substr(1, name.size() - 2);
    found.push_back(std::string(name) + (name.ends_with(".v") ? "" : ".v"));
  }
  return found;
}

}  // namespace cocogen::source
