#pragma once

#include <map>

#include "computing/eagerness.hpp"

namespace cocogen::computing {

// `vm_compute` is strict: it evaluates `stail s` in `scons 0 (f (stail s))` at once, though that
// needs a layer of `s` which may not be there yet. A fixed point that does nothing of the kind can
// be unrolled, as `coq-lib/Fixpoint/Unrolled.v` explains. Any other is a limit of iterates.
//
// No proof depends on the choice, only how fast a value computes.
class Unrolling {
 public:
  // More copies than any computation uses up.
  static constexpr int kWithoutEnd = 62;

  // The group's fixed point starts with 2^k copies of its body. 0 asks for the plain limit.
  int exponent(const core::Group& group);

 private:
  bool is_patient(const core::Group& group, bool watches_args, bool needed);
  Manner manner_of(const core::Definition& definition);

  std::map<const core::Definition*, Manner> manners_;
};

}  // namespace cocogen::computing
