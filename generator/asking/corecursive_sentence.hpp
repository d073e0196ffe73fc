#pragma once

#include <optional>
#include <vector>

#include "asking/asked_definition.hpp"
#include "asking/lifter.hpp"
#include "asking/session.hpp"

namespace cocogen::asking {

// A `CoFixpoint`, or a definition with a `cofix` in it, that the guard checker may refuse. Only
// Rocq can tell the types that it leaves out, so it is run with its bodies hidden from the checker.
class CorecursiveSentence {
 public:
  // Throws Rejected if it has no such form.
  explicit CorecursiveSentence(const Located& sentence);

  // Defines its names, with those bodies. Throws Rejected.
  void run(Session& session) const;
  // After `run`: its members, and then a definition for each `cofix` that is only a part of one.
  // Each of `hints` is for the member of its name.
  [[nodiscard]] std::vector<AskedDefinition> read(Translation& translation,
                                                  const std::vector<spec::Definition>& hints) const;

 private:
  enum class Form { CoFixpoint, Fixpoint, Definition };

  // A member of the sentence, or a function of a `cofix`.
  struct Function {
    Located name;
    std::size_t begin = 0;
    std::size_t body_begin = 0;  // Just after its `:=`.
    Located body;
  };

  AskedDefinition read_member(Translation& translation, const std::vector<const Global*>& group,
                              std::size_t position) const;
  void name_variables(std::size_t position, bool is_one_cofix, AskedDefinition& asked,
                      Translation& translation) const;
  AskedDefinition local_definition(Translation& translation, const NamedFunction& function,
                                   const Function& member) const;

  Located sentence_;
  Form form_ = Form::Definition;
  std::vector<Function> members_;
  std::vector<Function> locals_;
  bool has_notation_ = false;
  bool is_program_ = false;
};

}  // namespace cocogen::asking
