#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "rocq/paper/ctt.hpp"

namespace cocogen::rocq::paper {

// A function between CTTs, written point-free with the paper's combinators.
struct Arrow {
  enum class Kind {
    Identity,
    First,
    Second,
    Constant,     // term.
    Data,         // term: a function of `arity` values, all data.
    Flatten,      // Takes a value of `ctt`, which has no leaf, as data.
    Operation,    // term: a constructor, a destructor or a definition, at its data.
    Self,         // The recursive function, at the second order.
    Compose,      // parts: the last applied comes first.
    Pair,         // parts.
    Product,      // parts.
    When,         // term: the test. parts: the branches.
    Test,         // As `When`, but the test is the left of the input. parts: the branches.
    Uncurry,      // binder: for the data at the left of the input. parts: the function.
    Swap,         // binder: for the argument of the result. parts: the function.
    Curry,        // The argument of the result is the right of the part's input. parts.
    Project,      // term: the argument that the input is applied to.
    Apply,        // Applies the left of the input to the right.
    Map,          // Under `ctt`'s former. parts: the function.
    Cons,         // Of lists.
    InjectLeft,   // Into a sum.
    InjectRight,  //
    Let,          // binder, term: data that does not depend on the input. parts: the body.
  };

  Kind kind = Kind::Identity;
  std::vector<Arrow> parts = {};
  core::TermPtr term = {};
  core::Binder binder = {};
  // Of the result of a Constant or Data, where its place does not tell Rocq.
  std::optional<Ctt> ctt = {};
  std::size_t arity = 0;
  bool gives_data = true;     // Data.
  bool by_induction = false;  // Operation: its productivity is the one being proved.

  [[nodiscard]] bool is(Kind other) const { return kind == other; }
  [[nodiscard]] bool is_second_order() const;
};

// These leave out what changes nothing. The result is the same by computation.
Arrow compose(Arrow outer, Arrow inner);
Arrow pair(Arrow left, Arrow right);
// Nests to the left. `parts` is not empty.
Arrow tuple_of(std::vector<Arrow> parts);
// The component of a tuple of `count`.
Arrow component(std::size_t position, std::size_t count);

// The parts of a composition, with each run of first-order ones as one, if any is second-order.
std::vector<Arrow> stages(const Arrow& composition);

}  // namespace cocogen::rocq::paper
