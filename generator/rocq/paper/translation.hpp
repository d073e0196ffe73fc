#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "rocq/paper/arrow.hpp"
#include "rocq/paper/signature.hpp"

namespace cocogen::rocq::paper {

// The variables that an arrow's input holds, as a tuple. All others are Rocq's own.
struct Input {
  struct Entry {
    core::Id variable = 0;  // 0 for a member of a first-order group.
    Ctt ctt;
  };
  std::vector<Entry> entries;

  [[nodiscard]] Input with(core::Id variable, Ctt ctt) const;
};

// The recursive calls, which stand for a part of the input or for the second-order argument.
struct Recursion {
  std::vector<const core::Definition*> members = {};
  bool is_second_order = false;
  std::vector<bool> fixed = {};  // The args of a lone member that each call passes on unchanged.
  // A structural definition has no `members`. Its calls are those of any other function.
  const core::Definition* by_induction = nullptr;

  [[nodiscard]] bool is_fixed(std::size_t arg) const { return arg < fixed.size() && fixed[arg]; }
};

using FreshName = std::function<std::string(const std::string& stem)>;

// Bracket abstraction: a term over the input, as a function of it. That function computes to the
// term, so Rocq finds the two equal by conversion.
class Translation {
 public:
  Translation(Recursion recursion, ReadsInPart reads_in_part, FreshName fresh);

  // Throws Inexpressible.
  Arrow translate(const core::TermPtr& term, const Input& input, const Ctt& result);

 private:
  struct Typed {
    Arrow arrow;
    Ctt ctt;
  };
  // A value that a data term takes from the input, and the variable that stands for it.
  struct Read {
    core::TermPtr variable;
    Arrow value;
  };
  using Reads = std::vector<Read>;
  // Absent where the place of a term does not give its CTT.
  using Expected = std::optional<Ctt>;

  [[nodiscard]] bool is_member(const core::Definition* definition) const;
  [[nodiscard]] bool is_recursive(const core::Term& term) const;
  [[nodiscard]] bool varies(const core::Term& term, const Input& input) const;
  // Whether its value holds codata of the input, and not only data that was read from it.
  bool carries(const core::TermPtr& term, const Input& input);
  // Whether it puts codata together around data that was read. Each read then has its own level.
  bool builds(const core::TermPtr& term, const Input& input);
  bool takes_built(const core::Application& call, const Input& input);
  bool consumes(const core::Application& call, const Input& input);

  Typed any(const core::TermPtr& term, const Input& input, const Expected& expected);
  std::optional<Typed> as_data(const core::TermPtr& term, const Input& input,
                               const Expected& expected);
  core::TermPtr without_reads(const core::TermPtr& term, const Input& input,
                              std::vector<core::Id> bound, Reads& reads);
  core::TermPtr read(const core::TermPtr& term, const Input& input, Reads& reads);
  Typed by_structure(const core::TermPtr& term, const Input& input, const Expected& expected);

  Typed call(const core::TermPtr& term, const Input& input, const Expected& expected);
  Typed operation(const core::Application& call, const Input& input);
  Typed recursive_call(const core::Application& call, const Input& input);
  Typed applied(Typed function, const core::TermPtr& argument, const Input& input);
  Typed standard(const core::TermPtr& term, const Input& input, const Ctt& result);
  Typed mapped(const core::Application& call, const Input& input, const Ctt& result);
  Typed abstraction(const core::TermPtr& term, const Input& input, const Ctt& result);
  Typed binding(const core::TermPtr& term, const Input& input, const Expected& expected);
  Typed conditional(const core::TermPtr& term, const Input& input, const Expected& expected);

  // A function as a `fun`.
  core::TermPtr expanded(const core::TermPtr& function);
  // Data, in the scopes that stood around it in the body.
  [[nodiscard]] core::TermPtr in_scope(core::TermPtr term) const;

  Recursion recursion_;
  ReadsInPart reads_in_part_;
  FreshName fresh_;
  std::vector<std::string> scopes_;
  std::map<core::Id, bool> carries_;
  std::size_t steps_ = 0;
};

}  // namespace cocogen::rocq::paper
