#pragma once

#include <string>

#include "rocq/laws/laws.hpp"

// The sentences that types and definitions share. `coq-lib/Coinduction/Registry.v` explains them.
namespace cocogen::rocq::laws {

constexpr gallina::LibraryFile kRegistry{"CHP.Coinduction.Registry"};
constexpr gallina::LibraryFile kDerive{"CHP.Coinduction.Derive"};

// A name of `Coq.Init.Logic`. The laws come after the user's module, which may be named `Logic`.
gallina::Term init_logic(const std::string& member);

// `@name`
gallina::Term lemma(const std::string& name);
// The same, or `I` if it is not generated.
gallina::Term optional_lemma(const Names& names, const std::string& name);
// A nested `conj`, or `I` for none.
gallina::Term all_of(const gallina::Terms& lemmas);
// The same, for an entry.
gallina::Term rules(const gallina::Terms& lemmas);

// The keyword, with the attribute that what is about a universe polymorphic type needs.
std::string declaring(const std::string& keyword, bool is_polymorphic);

struct Entry {
  std::string name;
  gallina::Term role;
  bool existing = false;  // The user's development defines it, perhaps under another name.
  bool is_polymorphic = false;
};
gallina::Sentence declare(const Entry& entry);

// Adds the equations to the database `cocogen`.
gallina::Sentence rewrite_hint(const gallina::Terms& equations);

}  // namespace cocogen::rocq::laws
