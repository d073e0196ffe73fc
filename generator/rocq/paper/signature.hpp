#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "rocq/paper/ctt.hpp"

namespace cocogen::rocq::paper {

// Thrown where a definition leaves what the paper's combinators and theorems cover.
struct Inexpressible {
  std::string construct;  // Completes "the paper's style does not cover ...".
  Span span;
};

// A constructor, a destructor or a definition as a function between CTTs. Its other arguments are
// data, which it is given first.
struct Signature {
  std::vector<std::optional<Ctt>> arguments;  // Absent for those others.
  Ctt result;

  [[nodiscard]] bool has_input() const;
  // The tuple of the arguments that are present.
  [[nodiscard]] Ctt input() const;
};

// Whether a definition reads that arg only to a depth, and not whole.
using ReadsInPart = std::function<bool(const core::Definition&, std::size_t arg)>;

// These throw Inexpressible, at `use`.
Signature signature_of(const core::Definition& definition, const ReadsInPart& reads_in_part,
                       const Span& use);
Signature signature_of(const core::Global& operation, const ReadsInPart& reads_in_part,
                       const Span& use);

// Of a definition that has an input, if that can be stated.
std::optional<Signature> usable_signature(const core::Definition& definition,
                                          const ReadsInPart& reads_in_part);

}  // namespace cocogen::rocq::paper
