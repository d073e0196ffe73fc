#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <unordered_map>
#include <vector>

#include "core/term.hpp"

namespace cocogen::rocq {

// Chooses the names of a term's bound variables. A first walk over the term finds the binders that
// would capture a name, and a second walk then gets new names for those.
class BoundNames {
 public:
  // What is bound during its life goes out of scope at its end.
  class Scope {
   public:
    explicit Scope(BoundNames& names) : names_(names), size_(names.bound_.size()) {}
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
    ~Scope();

   private:
    BoundNames& names_;
    std::size_t size_;
  };

  std::string bind(const core::Variable& variable);
  std::string use(const core::Variable& variable);
  void use_global(const std::string& name);

  // After the first walk. Gives whether any binder needed another name.
  bool rename_capturing();

 private:
  // The binders of that name inside the one with this id would capture it.
  void note_use(const std::string& name, core::Id binder);

  std::unordered_map<core::Id, std::string> names_;
  // For each name that occurs, the binders in scope that have it, innermost last.
  std::unordered_map<std::string, std::vector<core::Id>> binders_;
  std::vector<std::string> bound_;
  std::map<core::Id, std::string> capturing_;
};

}  // namespace cocogen::rocq
