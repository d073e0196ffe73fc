#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "asking/term.hpp"
#include "core/program.hpp"

namespace cocogen::asking {

// How Rocq's terms build and take apart a type of the core. Globals are given by their paths.
struct KnownType {
  const core::Codata* codata = nullptr;
  // For each constructor, what stands for it in a pattern. That is a variant's constructor if the
  // type is a record over a variant, or is declared and so has a view.
  std::vector<std::string> patterns = {};
  std::string wrapper = {};  // The constructor of a record over a variant.
};

// What a global of Rocq's is in the core.
struct Role {
  enum class Kind { Type, Constructor, Wrapper, Destructor, View, Definition };

  Kind kind = Kind::Type;
  std::shared_ptr<const KnownType> type = {};
  std::size_t position = 0;  // Of a constructor, or of a destructor's field.

  const core::Definition* definition = nullptr;
  // For each argument that Rocq passes to a definition: whether it is none of its `args`.
  std::vector<bool> is_parameter = {};
  // The entries of a spec's `context` that a call passes before its own params, and its own args.
  std::vector<const Global*> context_params = {};
  std::vector<const Global*> context_args = {};
  bool is_alias = false;  // It defines a type, so it is unfolded to see the codata.
};

// The globals that are declarations of the core already. A later role hides an earlier one.
class Catalogue {
 public:
  void add(const std::string& path, Role role);
  // Null if it has none, or none of this kind. A definition over a type whose role is hidden has
  // none, since its lemmas speak of another setup of that type.
  [[nodiscard]] const Role* find(const Global* global) const;
  [[nodiscard]] const Role* find(const Global* global, Role::Kind kind) const;
  // Whether some declaration's lemmas are named after `stem`.
  [[nodiscard]] bool has_stem(const std::string& stem) const;

  [[nodiscard]] std::size_t size() const { return added_.size(); }
  // The paths of the types among all but the first so many.
  [[nodiscard]] std::vector<std::string> types_since(std::size_t size) const;
  // Forgets all but the first so many.
  void truncate(std::size_t size);

 private:
  [[nodiscard]] bool is_outdated(const core::TypePtr& type) const;

  std::map<std::string, std::vector<std::shared_ptr<const Role>>> roles_;
  std::vector<std::string> added_;
  std::map<std::string, std::size_t> stems_;
  // Types that a later module has set up again, with the position of the role that hides each.
  std::map<const core::Codata*, std::size_t> outdated_;
};

}  // namespace cocogen::asking
