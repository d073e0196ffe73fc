#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "combinators/form.hpp"
#include "combinators/terms.hpp"
#include "productivity/amount.hpp"

namespace cocogen::productivity {

// Supposed sizes of args: the value of a number, the length of a list.
using Sizes = std::map<typing::VariableId, Number>;

// Reads the terms of one definition as amounts.
class Quantities {
 public:
  Quantities(combinators::Terms& terms, const combinators::Wholes& wholes);

  // A stated demand, in which `level` is the level.
  [[nodiscard]] Amount stated(const typing::TermPtr& expression) const;
  [[nodiscard]] Amount number(const typing::TermPtr& term) const;
  [[nodiscard]] Amount length(const typing::TermPtr& term) const;
  // The size of a number or of a list. Absent for an arg of another type, or one that varies.
  [[nodiscard]] std::optional<Amount> size_of(const typing::Binding& arg) const;

  // A callee's demand at the level `depth`, for the arguments of a call.
  [[nodiscard]] Amount at_call(const Amount& demand, const Amount& depth,
                               const combinators::Call& call) const;

  // Adds the variables that a `match` or an `if` looks at.
  void add_tested(const syntax::Term& match, std::set<typing::VariableId>& tested) const;
  // The rows that a match may take, given the sizes.
  [[nodiscard]] std::vector<bool> possible_rows(const syntax::Term& match,
                                                const Sizes& sizes) const;

 private:
  enum class Fit { Never, Maybe, Always };

  [[nodiscard]] Amount arithmetic(const typing::TermPtr& term, bool has_level) const;
  [[nodiscard]] Amount opaque(const typing::TermPtr& term, bool has_level, bool as_length) const;
  [[nodiscard]] std::optional<Amount> matched_size(const typing::TermPtr& subject) const;
  void learn(const typing::TermPtr& term);
  void learn_pattern(const typing::TermPtr& pattern, const Amount& size);
  [[nodiscard]] Fit fit(const typing::TermPtr& pattern, std::optional<Number> size) const;

  combinators::Terms* terms_;
  const combinators::Wholes* wholes_;
  // The sizes of args, and of the variables that patterns bind to their parts.
  std::map<typing::VariableId, Amount> sizes_;
};

// Puts the supposed sizes in place of their atoms.
Amount supposing(const Amount& amount, const Sizes& sizes);

}  // namespace cocogen::productivity
