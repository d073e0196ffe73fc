#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>

#include "core/program.hpp"
#include "gallina/sentence.hpp"

namespace cocogen::rocq::paper {

// The names that one module's text in the paper's style uses. They are short, as in the paper,
// unless that could change the meaning of the user's own terms.
class Vocabulary {
 public:
  explicit Vocabulary(const core::Module& module);

  // A name of the library.
  gallina::Term operator[](std::string_view member);
  // A binary combinator or former, by its symbol if it may have one.
  gallina::Term binary(std::string_view member, const gallina::Term& left,
                       const gallina::Term& right);
  // `uniform_Z gain`
  gallina::Term uniform_z(long long gain);
  // Makes the names that have been asked for so far available, until the end of a module.
  [[nodiscard]] gallina::Sentences imports() const;

  // What `owner` calls a thing that it generates, given the name that is wanted for it.
  std::string spelled(const core::Module& owner, const std::string& wanted);
  // That name, as this module refers to it.
  gallina::Term generated(const core::Module& owner, const std::string& wanted);
  // A name for a variable, which no term of the module has. It also avoids the earlier ones.
  std::string fresh(const std::string& stem);
  void forget_fresh() { fresh_.clear(); }

 private:
  using Names = std::set<std::string, std::less<>>;
  const Names& names_in(const core::Module& module);

  const core::Module& module_;
  std::map<const core::Module*, Names> names_;
  bool has_symbols_ = false;
  bool used_symbols_ = false;
  std::map<std::string_view, Names> short_;  // By the library's file.
  Names fresh_;
};

}  // namespace cocogen::rocq::paper
