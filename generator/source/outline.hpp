#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "source/sentences.hpp"

// What a sentence does, as far as its words tell.
namespace cocogen::source {

struct Extent {
  std::size_t begin = 0;
  std::size_t end = 0;
};

enum class Role : std::uint8_t {
  Other,
  Corecursive,  // `CoFixpoint f := ...`, or a definition with a `cofix` in its body.
  Function,     // Any other definition of a term.
  Coinductive,
  Section,
  Module,  // One that stays open until its `End`.
  End,
  GuardOff,
  GuardOn,
};

Role role_of(const Sentence& sentence);

// The names after the command's keyword and after each of its `with`.
std::vector<Token> defined_names(const Sentence& sentence);

// Adds each name that the sentence may declare. Some that it only uses may be among them.
void add_declared_names(const Sentence& sentence, std::set<std::string, std::less<>>& names);

// Adds each name that the sentence may bind until the end of its section. In a `Context` that is
// any of its words, since Rocq binds those that it does not know.
void add_section_variables(const Sentence& sentence, std::set<std::string>& names);

// Each clause after a `where`, from its string to its end.
std::vector<Extent> notation_clauses(const Sentence& sentence);

// The attribute `bypass_check(guard)`, with what must go with it: a comma, or the brackets.
std::optional<Extent> guard_bypass(const Sentence& sentence);

// True of `Qed`, `Defined` and the like.
bool ends_proof(const Sentence& sentence);

// How deeply brackets and `match`es are nested in it.
std::size_t depth_of(const Sentence& sentence);

}  // namespace cocogen::source
