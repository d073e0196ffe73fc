#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <set>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "core/type.hpp"
#include "typing/scope.hpp"

namespace cocogen::typing {

using TypeId = std::size_t;

// From best to worst. Rocq may still accept types that differ, through a coercion.
enum class Fit { Fits, Differs, Clashes };

// Thrown when types outgrow the limits. Polymorphism can make them far larger than their terms.
struct TypesTooLarge {};

// Types with unknowns. Unification solves what it can, and goes on past a mismatch.
class Unifier {
 public:
  struct Node {
    Former former = Former::Unknown;
    std::string name = {};
    std::vector<TypeId> args = {};
    bool literal = false;  // An unknown that is the type of a number or a string.
    std::optional<TypeId> solution = {};
    std::size_t visited = 0;
  };
  using Substitution = std::unordered_map<std::string, TypeId>;

  explicit Unifier(const Scope& scope) : scope_(scope) {}

  TypeId unknown() { return make(Former::Unknown); }
  TypeId literal();
  TypeId make(Former former, std::vector<TypeId> args = {}, std::string name = {});
  TypeId named(std::string name) { return make(Former::Host, {}, std::move(name)); }
  // With a substitution, each parameter becomes its entry, which is a new unknown at first.
  TypeId instantiate(const TypePtr& type, Substitution* substitution = nullptr);
  TypeId lookup(Substitution& substitution, const std::string& parameter);
  // Says that the parameter stands for no other type here.
  void fix(const std::string& parameter) { fixed_.insert(parameter); }

  [[nodiscard]] const Node& operator[](TypeId type) const { return nodes_[root(type)]; }
  Fit unify(TypeId left, TypeId right);
  // Solves nothing unless every pair fits.
  bool unify_all(const std::vector<std::pair<TypeId, TypeId>>& pairs);
  // False of a type that may be an alias, or is not known.
  [[nodiscard]] bool is_certain(TypeId type) const;
  bool has_codata(TypeId type);

  TypePtr resolve(TypeId type) { return resolve(type, 0); }
  [[nodiscard]] std::string show(TypeId type) const { return show(type, 0, 0); }

 private:
  [[nodiscard]] TypeId root(TypeId type) const;
  template <typename Test>
  bool reaches(TypeId type, const Test& test);
  Fit unify_roots(TypeId left, TypeId right, std::size_t depth);
  TypePtr resolve(TypeId type, std::size_t depth);
  void step(std::size_t depth);
  Fit solve(TypeId unknown, TypeId solution);
  Fit mismatch(TypeId left, TypeId right);
  [[nodiscard]] std::string show(TypeId type, int context, std::size_t depth) const;

  const Scope& scope_;
  std::deque<Node> nodes_;
  std::vector<TypeId> solved_;  // In order, so that solutions can be taken back.
  std::set<std::pair<TypeId, TypeId>> compared_;
  std::set<std::string> fixed_;
  std::size_t visit_ = 0;
  std::size_t steps_ = 0;
  std::unordered_map<TypeId, TypePtr> resolved_;
  std::size_t resolved_at_ = 0;  // The size of `solved_` for which `resolved_` holds.
};

}  // namespace cocogen::typing
