#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "core/program.hpp"

namespace cocogen::seeds {

// A constructor as a body applies it. Its data can be used again with other children, which keeps
// the agreement between fields whose types depend on each other.
struct KnownLayer {
  const core::Constructor* constructor;
  core::TypePtr type;
  core::Terms fields;  // One for each explicit field. Null where a seed cannot use it.
};

// What a search may use. Earlier ones are preferred.
struct Ingredients {
  core::Terms terms = {};
  std::vector<KnownLayer> layers = {};
};

// Searches for a cheap term of a type.
class Inhabiter {
 public:
  // With `guesses`, it also gives terms that Rocq may refuse: a tactic for a host type, or a term
  // whose type may have other values in it.
  Inhabiter(const core::Module& module, bool guesses) : module_(module), guesses_(guesses) {}

  // Null if there is none.
  core::TermPtr find(const core::TypePtr& goal, Ingredients ingredients);

  [[nodiscard]] bool exhausted() const;

 private:
  // Few of the terms that are tried are used, so each is made on request.
  using Maker = std::function<core::TermPtr()>;
  enum class Built { Value, View };  // A corecursor's step gives the constructor's view.

  // `reach` is how many times an ingredient may be applied or projected.
  core::TermPtr any(const core::TypePtr& goal, int reach);
  core::TermPtr build(const core::TypePtr& goal, int reach);
  core::TermPtr function(const core::TypePtr& goal, int reach);
  core::TermPtr derive(const Maker& from, const core::Type& type, const core::TypePtr& goal,
                       int reach);
  core::TermPtr construct(const core::TypePtr& goal, int reach);
  core::TermPtr layer(const core::Codata& codata, const core::TypePtr& goal, Built built,
                      int reach);
  core::TermPtr fill(const core::Codata& codata, const KnownLayer& start, const core::TypePtr& goal,
                     Built built, int reach);
  core::TermPtr loop(const core::TypePtr& goal, int reach);
  [[nodiscard]] core::TermPtr host_value(const core::TypePtr& goal) const;
  [[nodiscard]] bool same(const core::Type& one, const core::Type& other);

  const core::Module& module_;
  bool guesses_;
  Ingredients at_hand_;
  std::vector<const core::Codata*> open_layers_;  // The inductive layers that are being built.
  std::size_t depth_ = 0;
  std::size_t steps_ = 0;
};

}  // namespace cocogen::seeds
