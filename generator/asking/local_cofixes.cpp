#include "asking/local_cofixes.hpp"

#include <algorithm>

#include "asking/translation.hpp"

namespace cocogen::asking {
namespace {

// Gives types to the variables of the matches on the way, which it may capture.
TermPtr first_hidden_cofix(Typer& typer, const TermPtr& term) {
  TermPtr found;
  for_each_part(term, [&](const TermPtr& part) {
    if (found) return;
    if (const auto* const match = as<Match>(part)) typer.type_rows(*match);
    const auto* const block = as<Recursion>(part);
    if (block != nullptr && hidden_in(block->functions.front().body)) found = part;
  });
  return found;
}

// What a `let` binds is not captured but written out, since its demand matters.
Closure revealed_closure(Typer& typer, const TermPtr& cofix) {
  Variables free = free_variables(cofix);
  std::stable_partition(free.begin(), free.end(), [](const VariablePtr& each) {
    return !each->value && is_sort(each->type);
  });
  Closure closure;
  Substitution closing;
  for (const VariablePtr& variable : free) {
    if (variable->value) {
      closing.add(variable, closing(variable->value));
      continue;
    }
    closure.given.push_back(make(variable));
    closure.captured.push_back(std::make_shared<Variable>(
        Variable{variable->name, closing(typer.type_of(closure.given.back()))}));
    closing.add(variable, make(closure.captured.back()));
  }
  Recursion block = *as<Recursion>(cofix);
  for (Recursion::Function& function : block.functions) {
    if (TermPtr body = hidden_in(function.body)) function.body = std::move(body);
  }
  closure.closed = closing(make(std::move(block)));
  return closure;
}

}  // namespace

std::string hiding_text() {
  return std::string(" if Datatypes.true then match ") + kAbsurd + " with end else ";
}

TermPtr hidden_in(const TermPtr& term) {
  const auto* const choice = as<Match>(term);
  if (choice == nullptr || choice->rows.size() != 2) return nullptr;
  const auto* const never = as<Match>(choice->rows.front().body);
  const Global* const proof = never != nullptr ? as_global(never->subject) : nullptr;
  return proof != nullptr && base_name(*proof) == kAbsurd ? choice->rows.back().body : nullptr;
}

TermPtr lift_hidden_cofixes(Translation& translation, const std::string& owner, TermPtr term,
                            std::vector<NamedFunction>& lifted) {
  while (const TermPtr cofix = first_hidden_cofix(translation.typer, term)) {
    const Closure closure = revealed_closure(translation.typer, cofix);
    const std::vector<NamedFunction> block = named_functions(translation, owner, closure);
    Substitution calling;
    calling.add_part(cofix,
                     apply_to(make(block[as<Recursion>(cofix)->chosen].constant), closure.given));
    term = calling(term);
    for (const NamedFunction& function : block) {
      const std::size_t position = lifted.size();
      lifted.push_back(function);
      const TermPtr body = lift_hidden_cofixes(translation, owner, function.equation.body, lifted);
      lifted[position].equation.body = body;
    }
  }
  return term;
}

}  // namespace cocogen::asking
