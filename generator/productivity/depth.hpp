#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "core/substitution.hpp"
#include "productivity/periodic.hpp"

namespace cocogen::productivity {

// A number that depends on data, which the engine cannot see into.
struct Atom {
  core::TermPtr term;      // It may mention `level_variable()`.
  bool is_length = false;  // The atom is the term's length, and not the term.
  bool is_size = false;    // The term is one of the definition's args.
  bool over_args = true;   // It mentions no variable but params, and args that do not vary.

  // If the atom comes from the demand of a callee: that demand's own atom, and the values that the
  // call gives to its variables. The callee's names may mean something else at the call.
  const core::Definition* callee = nullptr;
  core::TermPtr original = {};
  core::Substitution values = {};

  bool operator==(const Atom& other) const {
    return is_length == other.is_length && core::same_term(term, other.term);
  }
};

// Stands for the level inside an atom.
const core::Variable& level_variable();

// A number of layers, as an expression over the level wanted. It mirrors the arithmetic that the
// certificate's goals hold. One without atoms is closed, and has a table.
class Depth {
 public:
  enum class Kind {
    Level,
    Constant,
    Atom,
    Succ,
    Pred,
    Add,
    Sub,
    Mul,
    Div,
    Mod,
    Min,
    Max,
    Table  // Of its operand. It serves inference, and is never printed.
  };

  Depth(Number value = 0);  // NOLINT(google-explicit-constructor)
  static Depth level();
  // If the atom mentions the level, `level` stands for it.
  static Depth atom(Atom atom, std::optional<Depth> level = std::nullopt);
  static Depth of(Kind kind, std::vector<Depth> operands);
  static Depth table(Periodic map, const Depth& operand);
  // A short formula that equals the monotone `map` from level `first` on.
  static Depth formula(const Periodic& map, Number first);

  [[nodiscard]] Kind kind() const;
  [[nodiscard]] const std::vector<Depth>& operands() const;
  [[nodiscard]] const Atom& as_atom() const;
  [[nodiscard]] std::optional<Number> constant() const;
  [[nodiscard]] std::size_t size() const;
  [[nodiscard]] bool has_atoms() const;
  // Whether it can be written where only the args are in scope.
  [[nodiscard]] bool over_args() const;
  // Absent if it has atoms or is not linear.
  [[nodiscard]] const std::optional<Periodic>& closed() const;
  // Adds those that are not there yet.
  void collect_atoms(std::vector<Atom>& atoms) const;

  // Replaces the level, and each atom by what `atom_for` gives. That is given the atom's own
  // depth, with the level already replaced.
  using AtomMap = std::function<Depth(const Depth&)>;
  [[nodiscard]] Depth at(const Depth& level, const AtomMap& atom_for = {}) const;

  bool operator==(const Depth& other) const;

 private:
  struct Node;
  explicit Depth(Node node);
  [[nodiscard]] std::optional<Periodic> tabulate() const;

  std::shared_ptr<const Node> node_;
};

Depth succ(const Depth& depth);
Depth pred(const Depth& depth);
// These leave out an operand that changes nothing.
Depth plus(const Depth& left, const Depth& right);
Depth minus(const Depth& left, const Depth& right);
Depth times(Number factor, const Depth& depth);

}  // namespace cocogen::productivity
