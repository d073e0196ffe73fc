#pragma once

#include "gallina/term.hpp"

// The names that generated text uses. Each is qualified, so that no import of the user's hides it.
namespace cocogen::gallina {

// The files of `coq-lib/`. A file that only one part of the emitter uses is declared there.
namespace chp {
constexpr LibraryFile kGenerated{"CHP.Generated"};
constexpr LibraryFile kDemand{"CHP.Certificate.Demand"};
constexpr LibraryFile kEquality{"CHP.Certificate.Equality"};
constexpr LibraryFile kExtensionality{"CHP.Certificate.Extensionality"};
constexpr LibraryFile kForm{"CHP.Certificate.Form"};
constexpr LibraryFile kRefined{"CHP.Certificate.Refined"};
constexpr LibraryFile kRule{"CHP.Certificate.Rule"};
constexpr LibraryFile kSolution{"CHP.Certificate.Solution"};
constexpr LibraryFile kClaim{"CHP.Fixpoint.Claim"};
constexpr LibraryFile kKnot{"CHP.Fixpoint.Knot"};
constexpr LibraryFile kSearch{"CHP.Fixpoint.Search"};
constexpr LibraryFile kShared{"CHP.Fixpoint.Shared"};
constexpr LibraryFile kUnbounded{"CHP.Fixpoint.Unbounded"};
constexpr LibraryFile kGraded{"CHP.Level.Graded"};
constexpr LibraryFile kRelator{"CHP.Level.Relator"};
constexpr LibraryFile kSpace{"CHP.Level.Space"};
constexpr LibraryFile kSpaces{"CHP.Level.Spaces"};
constexpr LibraryFile kArithmetic{"CHP.Tactics.Arithmetic"};
constexpr LibraryFile kCases{"CHP.Tactics.Cases"};
constexpr LibraryFile kNested{"CHP.Type.Nested"};
constexpr LibraryFile kSplit{"CHP.Type.Split"};
}  // namespace chp

// Rocq's prelude, which is always loaded.
inline Term logic(const std::string& member) {
  return name("Logic." + member);
}
inline Term datatypes(const std::string& member) {
  return name("Datatypes." + member);
}
// Many developments have a module `Nat` of their own.
inline Term nat_function(const std::string& member) {
  return name("Init.Nat." + member);
}

}  // namespace cocogen::gallina
