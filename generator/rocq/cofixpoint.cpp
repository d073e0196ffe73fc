#include "rocq/cofixpoint.hpp"

#include "rocq/lemmas.hpp"

namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)

// To prove `f_eq`, Rocq compares the whole `cofix` with itself at each recursive call. With many
// calls it must be short, so it names the generating function, which the guard checker unfolds.
// OCaml's `let rec` would refuse a constant of that form.
bool needs_short_bodies(const Knot& knot) {
  constexpr std::size_t kMostCalls = 32;
  std::size_t calls = 0;
  for (const Statements& member : knot.members()) {
    if (member.definition().args.empty()) return false;
    core::for_each_node(member.body(), [&](const core::TermPtr& node) {
      if (node->global && knot.group().positions.contains(node->global->definition)) ++calls;
    });
  }
  return calls > kMostCalls * knot.members().size();
}

}  // namespace

Sentence cofixpoint(const Knot& knot, const Options& options) {
  if (!needs_short_bodies(knot)) return native_definition("CoFixpoint", knot.members(), options);
  std::vector<Clause> clauses;
  for (const Statements& member : knot.members()) {
    const std::size_t own = clauses.size();
    const Term function = knot.generating(own, [&](std::size_t i) { return knot.value(i); });
    clauses.push_back({.name = member.name(),
                       .binders = binders(member.params(), member.declared_args()),
                       .type = member.result_type(),
                       .value = function(names_of(knot.variables(own))),
                       .span = member.definition().span});
  }
  return define_together("CoFixpoint", clauses);
}

}  // namespace cocogen::rocq
