#pragma once

#include <map>
#include <tuple>

#include "computing/eagerness.hpp"
#include "productivity/analysis.hpp"

namespace cocogen::computing {

// A fixed point starts with 2^`exponent` copies of its body. 0 asks for the plain limit.
struct Copies {
  // More than any computation uses up.
  static constexpr int kWithoutEnd = 62;

  int exponent = 0;
  bool in_rocq_only = false;  // OCaml would go down through them all, so it must run the limit.

  bool operator==(const Copies&) const = default;
};

// `vm_compute` is strict: it evaluates `stail s` in `scons 0 (f (stail s))` at once, though that
// needs a layer of `s` which may not be there yet. A fixed point that does nothing of the kind can
// be unrolled, as `coq-lib/Fixpoint/Unrolled.v` explains. Any other is a limit of iterates.
//
// No proof depends on the choice, only how fast a value computes.
class Unrolling {
 public:
  explicit Unrolling(const productivity::Analysis& analysis) : analysis_(analysis) {}

  Copies copies(const core::Group& group);

 private:
  // `vm_compute` puts off a call of a `CoFixpoint`. OCaml runs it as far as its first constructor.
  enum class Evaluator { Rocq, OCaml };

  bool can_unroll(const core::Group& group, Evaluator evaluator);
  bool unrolls_in_ocaml(const core::Group& group);
  bool is_patient(const core::Group& group, Evaluator evaluator, Watched args, bool needed);
  bool is_put_off(const core::Group& group, Evaluator evaluator, Watched args);
  Manner manner_of(const core::Definition& definition, Evaluator evaluator, Watched args);

  const productivity::Analysis& analysis_;
  std::map<std::tuple<const core::Group*, Evaluator, Watched>, Manner> manners_;
};

}  // namespace cocogen::computing
