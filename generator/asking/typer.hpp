#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <unordered_map>
#include <vector>

#include "asking/environment.hpp"
#include "asking/term.hpp"

namespace cocogen::asking {

// `forall variables, conclusion`
struct Telescope {
  Variables variables;
  TermPtr conclusion;
};

// A constant that takes a field of its last argument.
struct Projection {
  std::size_t arity = 0;
  std::size_t field = 0;
  bool primitive = false;
};

// Infers the types of explicit terms, which Rocq has checked already, and reduces their heads.
// A type that cannot be told is null.
class Typer {
 public:
  // A constant that `is_folded` is never unfolded.
  Typer(Environment& environment, std::function<bool(const Global&)> is_folded)
      : environment_(environment), is_folded_(std::move(is_folded)) {}

  TermPtr type_of(const TermPtr& term);
  // The type of a function of this type, applied.
  TermPtr applied(TermPtr type, const std::vector<TermPtr>& arguments);
  // Gives types to the variables that the match binds.
  void type_rows(const Match& match);
  // Opens up to so many `forall`s, with new variables.
  Telescope open(TermPtr type, std::size_t most = SIZE_MAX);
  // Whether the terms of this type are types, families of types, or proofs.
  bool is_static(const TermPtr& type);

  // The weak head normal form, or a term on the way there if that takes too long.
  TermPtr whnf(const TermPtr& term);
  // One step towards it, or null if there is none.
  TermPtr reduce_head(const TermPtr& term);
  std::optional<Projection> projection(const Global& constant);
  // One step on a match or a projection whose subject reduces to a constructor. Else null.
  TermPtr select(const TermPtr& term);

 private:
  TermPtr infer(const TermPtr& term);
  // Null unless the term reduces to a constructor with its arguments.
  TermPtr constructed(const TermPtr& term);

  Environment& environment_;
  std::function<bool(const Global&)> is_folded_;
  std::unordered_map<TermPtr, TermPtr> types_;
  std::unordered_map<TermPtr, TermPtr> reduced_;
  std::size_t depth_ = 0;  // Of `whnf`.
  std::size_t steps_ = 0;  // Since the outermost began.
};

}  // namespace cocogen::asking
