#pragma once

#include <set>
#include <string>
#include <unordered_map>

#include "core/program.hpp"
#include "diagnostics/diagnostic.hpp"
#include "rocq/sections.hpp"

namespace cocogen::rocq {

// The names that a module and its imports declare, the generated ones included. It reports a name
// that is declared twice, and a variable that hides one.
class DeclaredNames {
 public:
  explicit DeclaredNames(const core::Module& module) : module_(&module) {}

  void add_import(const DeclaredNames& imported);
  void add(const core::Declaration& declaration, const Sections& sections,
           Diagnostics& diagnostics);
  // Lemmas about a definition are stated and proved under its binders.
  void check_binders(const core::Definition& definition, Diagnostics& diagnostics) const;

  [[nodiscard]] bool contains(const std::string& name) const { return owners_.contains(name); }

 private:
  // What the user wrote, that a name is or is generated for.
  struct Owner {
    std::string name;
    Span span;
    const core::Module* module = nullptr;
  };

  // Gives false if the name is taken.
  bool claim(const std::string& name, const Owner& owner, Diagnostics& diagnostics);

  const core::Module* module_;
  std::unordered_map<std::string, Owner> owners_;
  std::set<std::size_t> reported_;  // Where the names that have been blamed begin.
};

}  // namespace cocogen::rocq
