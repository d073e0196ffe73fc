#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "asking/function_finder.hpp"
#include "asking/naming.hpp"
#include "asking/term.hpp"
#include "spec/spec.hpp"

namespace cocogen::asking {

// An entry of a spec's `context`, which is a variable of the section that Rocq is asked in.
struct ContextEntry {
  enum class Becomes { Param, Arg, Hypothesis };

  const Global* global = nullptr;
  const spec::Entry* written = nullptr;
  Becomes becomes = Becomes::Arg;
};

// A definition of the input, as Rocq has elaborated it.
struct AskedDefinition {
  const Global* global = nullptr;  // What its calls name.
  // Its name and its hints. A body, a type or binders that it has are text for the equation's.
  spec::Definition entry;
  Equation equation;
  std::size_t params = 0;  // The first variables.
  std::vector<ContextEntry> context = {};
  // The definitions that cannot be named before it is complete, itself included.
  std::vector<const Global*> group = {};
  // How many matches on a stand-in the body's text takes through a view.
  std::size_t viewed = 0;
  bool keeps_text = true;  // The body's text means the same where it is generated.
  // The new name of each variable that would hide one of a section.
  std::map<std::string, std::string> renamed = {};
};

// Makes the user's text for a term fit where it is generated.
using Rewriting = std::function<Located(const Located&)>;

// The first gives a definition its role, and the second its terms. Throws Rejected.
core::Definition& enter_definition(Translation& translation, const AskedDefinition& asked);
void fill_definition(Translation& translation, const AskedDefinition& asked,
                     core::Definition& definition, const Rewriting& rewriting);

// Gives each variable a name that no other has, nor a variable of a section, nor a word in `used`.
void name_apart(AskedDefinition& asked, Naming& naming, std::set<std::string> used = {});

// The function that an entry with `existing: true` names, with the equation that Rocq has for it.
AskedDefinition existing_definition(Translation& translation, spec::Definition entry);

}  // namespace cocogen::asking
