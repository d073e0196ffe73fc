#pragma once

#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "combinators/form.hpp"
#include "gallina/term.hpp"

namespace cocogen::rocq {

// The name `f'role` of something that only generated text uses. It gives way to the user's names.
std::string internal_name(const core::Definition& owner, std::string_view role);

// The variables of the statements and proofs about one definition. None is a name that the
// definition uses. Those that stand in a `fun` with no type have letters after their apostrophe,
// which keeps them from any `Implicit Types`.
class LocalNames {
 public:
  LocalNames(const core::Definition& definition, const combinators::Form& form);

  // `wanted`, with as many primes as it takes.
  [[nodiscard]] gallina::Term unused(std::string wanted) const;
  [[nodiscard]] const gallina::Term& level() const { return level_; }

  // A varying value in each of the two environments, and the hypothesis that relates the two.
  [[nodiscard]] gallina::Term left(const combinators::Local& local) const;
  [[nodiscard]] gallina::Term right(const combinators::Local& local) const;
  [[nodiscard]] gallina::Term related(const combinators::Local& local) const;

 private:
  [[nodiscard]] std::string primed(std::string wanted) const;

  const core::Definition* definition_;
  std::unordered_set<std::string> taken_;
  std::vector<std::string> twins_;  // Of each arg.
  gallina::Term level_;
};

}  // namespace cocogen::rocq
