#pragma once

#include <map>
#include <set>
#include <string>

#include "asking/catalogue.hpp"
#include "asking/function_finder.hpp"
#include "asking/lifter.hpp"
#include "asking/naming.hpp"
#include "asking/type_finder.hpp"
#include "asking/typer.hpp"
#include "core/program.hpp"

namespace cocogen::asking {

// What an earlier attempt at a translation has shown to be of no use, by path.
struct Excluded {
  std::set<std::string> functions;
  std::map<std::string, Diagnostic> types;  // With the reason.
  // A producer is a recursive function that gives codata and takes none. Only its first layers can
  // matter, so it is followed only after a refusal.
  enum class Producers { NoneMet, Skipped, Followed } producers = Producers::NoneMet;
};

// One attempt at turning explicit terms into the core. The types and the functions that they reach
// are added to the module and to the catalogue.
struct Translation {
  Translation(Environment& asked, Catalogue& known, core::Module& target, Excluded& given_up,
              const Taken& taken)
      : environment(asked),
        catalogue(known),
        module(target),
        excluded(given_up),
        typer(asked, [this](const Global& global) { return is_folded(global); }),
        naming(asked, known, taken) {}
  Translation(const Translation&) = delete;
  Translation& operator=(const Translation&) = delete;

  // A declared type and a spec's definition are known by what they are, not by how they are made.
  [[nodiscard]] bool is_folded(const Global& global) const {
    const Role* const role = catalogue.find(&global);
    if (role == nullptr) return false;
    if (role->kind == Role::Kind::Definition) return !role->is_alias;
    return !role->type->codata->existing;
  }

  Environment& environment;
  Catalogue& catalogue;
  core::Module& module;
  Excluded& excluded;
  Typer typer;
  Naming naming;
  TypeFinder types{*this};
  FunctionFinder functions{*this};
  Lifter lifter{*this};
};

}  // namespace cocogen::asking
