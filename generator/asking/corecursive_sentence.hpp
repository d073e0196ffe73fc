#pragma once

#include <vector>

#include "asking/asked_definition.hpp"
#include "asking/session.hpp"

namespace cocogen::asking {

// A `CoFixpoint`, or a `Definition` whose body is a `cofix`, that the guard checker may refuse.
//
// Only Rocq can tell the types that it leaves out, and the checker cannot be switched off in a
// section. So each body is put in the branch of an `if` that is not taken, where the checker, which
// evaluates first, does not look.
class CorecursiveSentence {
 public:
  // Throws Rejected if it has no such form.
  explicit CorecursiveSentence(const Located& sentence);

  // Defines its names, with those bodies. Throws Rejected.
  void run(Session& session) const;
  // After `run`. Each of `hints` is for the member of its name.
  [[nodiscard]] std::vector<AskedDefinition> read(Translation& translation,
                                                  const std::vector<spec::Definition>& hints) const;

 private:
  struct Member {
    Located name;
    Located header;  // From its name to its `:=`.
    std::size_t body_begin = 0;
    Located body;
  };

  void name_variables(const Member& member, AskedDefinition& asked, Translation& translation) const;

  Located sentence_;
  std::vector<Member> members_;
  std::optional<Located> local_name_;  // Of the `cofix` in a `Definition`.
  bool has_notation_ = false;
};

}  // namespace cocogen::asking
