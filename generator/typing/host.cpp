#include "typing/host.hpp"

#include <algorithm>
#include <initializer_list>
#include <iterator>
#include <map>
#include <span>

#include "source/sentences.hpp"
#include "syntax/identifier.hpp"

namespace cocogen::typing {
namespace {

using Words = std::span<const std::string_view>;
using Declarations = std::vector<HostDeclaration>;

bool among(std::string_view word, std::initializer_list<std::string_view> options) {
  return std::find(options.begin(), options.end(), word) != options.end();
}

bool is_name(std::string_view word) {
  return !word.empty() && syntax::identifier_end(word, 0) == word.size();
}

// Cuts at each `separator` that is outside all brackets and matches.
std::vector<Words> split(Words words, std::string_view separator) {
  std::vector<Words> parts;
  std::size_t begin = 0;
  int depth = 0;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (depth == 0 && words[i] == separator) {
      parts.push_back(words.subspan(begin, i - begin));
      begin = i + 1;
    }
    if (among(words[i], {"(", "[", "{", "match"})) ++depth;
    if (among(words[i], {")", "]", "}", "end"})) --depth;
  }
  parts.push_back(words.subspan(begin));
  return parts;
}

// Declares the first word, and gives the words after `:=`.
Words declare(Words words, Declarations& found) {
  if (words.empty() || !is_name(words[0])) return {};
  const Words header = split(words, ":=").front();
  const Words body = words.subspan(std::min(header.size() + 1, words.size()));
  HostDeclaration declaration{std::string(words[0])};
  declaration.predicate = header.back() == "Prop";
  if (!body.empty() && (header.size() == 1 || (header.size() == 3 && header[1] == ":"))) {
    declaration.alias = {body.front().begin(), body.back().end()};
  }
  found.push_back(std::move(declaration));
  return body;
}

void declare_type(Words words, Declarations& found) {
  const Words body = declare(words, found);
  if (body.empty()) return;
  found.back().alias.clear();
  const auto family = std::make_shared<Family>();
  const std::size_t brace = body[0] == "{" ? 0 : 1;
  const bool is_record = brace < body.size() && body[brace] == "{" && body.back() == "}" &&
                         split(body, "|").size() == 1 && body[0] != "|";
  if (is_record) {
    family->push_back(brace == 0 ? "Build_" + std::string(words[0]) : std::string(body[0]));
    for (const Words field : split(body.subspan(brace + 1), ";")) declare(field, found);
  } else {
    for (const Words choice : split(split(body, "where").front(), "|")) {
      if (!choice.empty() && is_name(choice[0])) family->emplace_back(choice[0]);
    }
  }
  for (const std::string& constructor : *family) found.push_back({constructor, family});
}

void append(Declarations& found, const Declarations& more) {
  found.insert(found.end(), more.begin(), more.end());
}

class Scanner {
 public:
  Declarations run(std::string_view text) {
    for (const source::Sentence& sentence : source::sentences(text)) {
      std::vector<std::string_view> rest;
      for (std::size_t i = sentence.command + 1; i < sentence.tokens.size(); ++i) {
        const source::Token& token = sentence.tokens[i];
        if (token.kind != source::Token::Kind::Stop) rest.push_back(token.text);
      }
      if (!rest.empty() && !sentence.undone()) read(sentence.word(0), rest);
    }
    return std::move(open_.front().found);
  }

 private:
  struct OpenModule {
    std::string_view name;
    bool imported = false;
    Declarations found = {};
  };

  void read(std::string_view command, Words rest) {
    Declarations& found = open_.back().found;
    if (among(command, {"Inductive", "CoInductive", "Variant", "Record", "Structure", "Class"})) {
      for (const Words one : split(rest, "with")) declare_type(one, found);
    } else if (among(command, {"Definition", "Fixpoint", "CoFixpoint", "Function", "Notation",
                               "Abbreviation", "Instance", "Example", "Lemma", "Theorem", "Axiom",
                               "Parameter"})) {
      for (const Words one : split(rest, "with")) declare(one, found);
    } else if (among(command, {"From", "Require", "Import", "Export", "Include"})) {
      bool importing = !among(command, {"From", "Require"});
      for (const std::string_view word : rest) {
        if (importing) import_names(word, command == "From" && rest[0] == "stdpp");
        importing = importing || among(word, {"Import", "Export"});
      }
    } else if (command == "Module" && split(rest, ":=").size() == 1) {
      const bool has_prefix = rest.size() > 1 && among(rest[0], {"Import", "Export", "Type"});
      open_.push_back({rest[has_prefix ? 1 : 0], has_prefix && rest[0] != "Type"});
    } else if (command == "End" && open_.size() > 1 && open_.back().name == rest[0]) {
      const bool imported = open_.back().imported;
      closed_[rest[0]] = std::move(found);
      open_.pop_back();
      if (imported) import_names(rest[0], false);
    }
  }

  void import_names(std::string_view name, bool from_stdpp) {
    Declarations& found = open_.back().found;
    if (const auto local = closed_.find(name); local == closed_.end()) {
      append(found, library_declarations(from_stdpp ? "stdpp." : name));
    } else if (found.size() < kMaxImported) {
      append(found, local->second);
    }
  }

  // Modules that import each other twice over would double without end.
  static constexpr std::size_t kMaxImported = 10000;

  std::vector<OpenModule> open_{OpenModule{}};
  std::map<std::string_view, Declarations> closed_;
};

}  // namespace

std::vector<HostDeclaration> scan_sentences(std::string_view text) {
  return Scanner().run(text);
}

std::vector<HostDeclaration> library_declarations(std::string_view library) {
  Declarations found;
  const auto takes = [&](std::initializer_list<const char*> names) {
    for (const char* name : names) found.push_back({name});
  };
  const std::string_view last = syntax::unqualified(library);
  if (library.starts_with("stdpp.")) takes({"last", "filter"});
  if (last == "Streams") takes({"hd", "tl", "map"});
  if (last == "String") takes({"length", "concat"});
  if (last == "seq") takes({"map", "nth", "last", "filter", "find", "rev"});
  if (last == "Vector" || last == "VectorDef") {
    takes({"hd", "tl", "map", "nth", "last", "rev", "rev_append", "fold_left", "fold_right"});
  }
  if (last == "List") {
    for (const Standard& entry : standard_functions()) {
      if (standard_family(entry.name) != nullptr && !among(entry.name, {"nil", "cons"})) continue;
      if (among(entry.name, {"fst", "snd", "id", "option_map", "Nat.iter"})) continue;
      found.push_back({.name = entry.name, .standard = true});
    }
  }
  return found;
}

}  // namespace cocogen::typing
