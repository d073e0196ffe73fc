#include "refinement/countdown.hpp"

#include <optional>
#include <set>
#include <string>

#include "refinement/replacement.hpp"

namespace cocogen::refinement {
namespace {

using core::Known;
using core::TermPtr;
using Variables = std::set<core::Id>;

core::Id variable_of(const TermPtr& term) {
  const TermPtr& plain = core::bare(term);
  return plain->is(core::Kind::Variable) && plain->type->is_nat() ? plain->variable.id : 0;
}

// A number that the term is not below.
std::int64_t at_least(const TermPtr& term) {
  const core::Application parts = core::as_application(core::bare(term));
  if (parts.global().known == Known::Succ && parts.arguments.size() == 1)
    return 1 + at_least(parts.arguments.front());
  return parts.head->number.value_or(0);
}

bool is_zero(const TermPtr& term) {
  return core::bare(term)->number == 0 || core::as_application(term).global().known == Known::Zero;
}

// Adds the variables that are positive if the test has this outcome.
void add_positive(const TermPtr& test, bool outcome, Variables& positive) {
  const core::Application call =
      core::as_application(test->is(core::Kind::Annotated) ? test->parts.front() : test);
  const core::Terms& sides = call.arguments;
  if (("." + call.global().name).ends_with(".negb") && sides.size() == 1)
    return add_positive(sides.front(), !outcome, positive);
  if (outcome ? is_named(call, "&&", "andb") : is_named(call, "||", "orb")) {
    for (const TermPtr& side : sides) add_positive(side, outcome, positive);
  }
  const bool is_strict = is_named(call, "<?", "Nat.ltb") || is_named(call, "", "lt_dec");
  if (is_strict || is_named(call, "<=?", "Nat.leb") || is_named(call, "", "le_dec") ||
      is_named(call, "", "le_lt_dec")) {
    if (is_strict == outcome || at_least(sides[outcome ? 0 : 1]) > 0)
      positive.insert(variable_of(sides[outcome ? 1 : 0]));
  }
  if (!is_named(call, "=?", "Nat.eqb") && !is_named(call, "", "Nat.eq_dec")) return;
  for (std::size_t side = 0; side < 2; ++side) {
    if (outcome ? at_least(sides[side]) > 0 : is_zero(sides[side]))
      positive.insert(variable_of(sides[1 - side]));
  }
}

// The variable that the term is below, if that variable is positive.
core::Id lowered(const TermPtr& term) {
  const core::Application call = core::as_application(core::bare(term));
  const Known operation = call.global().known;
  const core::Terms& operands = call.arguments;
  const bool halves = ("." + call.global().name).ends_with(".Nat.div2");
  const bool lowers =
      operands.size() == 1
          ? operation == Known::Pred || halves
          : operands.size() == 2 && ((operation == Known::Sub && at_least(operands[1]) > 0) ||
                                     (operation == Known::Div && at_least(operands[1]) > 1));
  return lowers ? variable_of(operands.front()) : 0;
}

void collect(const TermPtr& term, const Variables& positive, std::map<core::Id, core::Id>& found) {
  if (const core::Id variable = lowered(term); variable != 0 && positive.contains(variable))
    found[term->id] = variable;
  core::for_each_part(*term, [&](const TermPtr& part) {
    Variables known = positive;
    for (std::size_t row = 0; row < term->rows.size() && term->parts.size() == 1; ++row) {
      if (term->rows[row].body != part) continue;
      const core::Terms& patterns = term->rows[row].patterns;
      const TermPtr& subject = term->parts.front();
      const std::string head =
          patterns.empty() ? "" : "." + core::as_application(patterns.front()).global().name;
      const bool is_yes = head.ends_with(".true") || head.ends_with(".left");
      if (patterns.empty() || is_yes || head.ends_with(".false") || head.ends_with(".right")) {
        add_positive(subject, patterns.empty() ? row == 0 : is_yes, known);
      } else if (at_least(patterns.front()) > 0 ||
                 (row > 0 && is_zero(term->rows.front().patterns.front()))) {
        known.insert(variable_of(subject));
      }
    }
    collect(part, known, found);
  });
}

}  // namespace

std::map<core::Id, core::Id> smaller_numbers(const TermPtr& body) {
  std::map<core::Id, core::Id> found;
  collect(body, {}, found);
  return found;
}

}  // namespace cocogen::refinement
