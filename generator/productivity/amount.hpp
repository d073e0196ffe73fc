#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "productivity/periodic.hpp"
#include "typing/program.hpp"

namespace cocogen::productivity {

// A number that depends on data, which the engine cannot see into.
struct Atom {
  enum class Kind { Variable, Length, Other };

  Kind kind = Kind::Other;
  // Atomic Rocq text. `placeholder`s stand for the definition's args and for the level.
  std::string text;
  std::set<typing::VariableId> variables = {};
  bool over_args = true;  // It mentions no variable but args that do not vary.
};

std::string placeholder(std::size_t arg);
std::string level_placeholder();
// Replaces each placeholder by what `text_for` gives for its arg, or for none if it is the level.
std::string filled(const std::string& text,
                   const std::function<std::string(std::optional<std::size_t>)>& text_for);

// A number of layers, as an expression over the level wanted. It mirrors the arithmetic that the
// certificate's goals hold. One without atoms is closed, and has a table.
class Amount {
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

  Amount(Number value = 0);  // NOLINT(google-explicit-constructor)
  static Amount level();
  // If the text has the level's placeholder, `level` stands for it.
  static Amount atom(Atom atom, std::optional<Amount> level = std::nullopt);
  static Amount of(Kind kind, std::vector<Amount> operands);
  static Amount table(Periodic map, const Amount& operand);
  // A short formula that equals the monotone `map` from level `first` on.
  static Amount formula(const Periodic& map, Number first);

  [[nodiscard]] Kind kind() const;
  [[nodiscard]] const std::vector<Amount>& operands() const;
  [[nodiscard]] const Atom& as_atom() const;
  [[nodiscard]] std::optional<Number> constant() const;
  [[nodiscard]] std::size_t size() const;
  [[nodiscard]] bool has_atoms() const;
  // Whether it can be written where only the args are in scope.
  [[nodiscard]] bool over_args() const;
  // Absent if it has atoms or is not linear.
  [[nodiscard]] const std::optional<Periodic>& closed() const;
  void collect_atoms(std::map<std::string, Atom>& atoms) const;

  // Replaces the level, and each atom by what `atom_for` gives. That is given the atom's own
  // amount, with the level already replaced.
  using AtomMap = std::function<Amount(const Amount&)>;
  [[nodiscard]] Amount at(const Amount& level, const AtomMap& atom_for = {}) const;

  bool operator==(const Amount& other) const;

 private:
  struct Node;
  explicit Amount(Node node);
  [[nodiscard]] std::optional<Periodic> tabulate() const;

  std::shared_ptr<const Node> node_;
};

Amount succ(const Amount& amount);
Amount pred(const Amount& amount);
// These leave out an operand that changes nothing.
Amount plus(const Amount& left, const Amount& right);
Amount minus(const Amount& left, const Amount& right);
Amount times(Number factor, const Amount& amount);

}  // namespace cocogen::productivity
