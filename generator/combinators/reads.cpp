#include "combinators/reads.hpp"

#include <algorithm>
#include <utility>

namespace cocogen::combinators {

using core::Kind;
using core::TermPtr;

bool Reads::is_read(const TermPtr& term) {
  return environment_.varies(*term) && (observes(term) || traps(term));
}

// Whether the term itself gets data out of varying codata.
bool Reads::observes(const TermPtr& term) {
  if (const LocalPtr local = environment_.local_of(*term)) return local->shape.is_data();
  const core::Application parts = core::as_application(term);
  if (const std::optional<Callee> known = environment_.callee(parts.head)) {
    return known->call.result.is_data() && parts.arguments.size() <= known->arguments.size() &&
           environment_.has_varying_premise(*known, parts.arguments);
  }
  if (!environment_.natural_shape(*term).is_data()) return false;
  if (const core::Standard* const standard = Environment::standard(parts)) {
    return parts.arguments.size() == standard->args.size() &&
           parts.global().known != core::Known::Pair &&
           std::ranges::any_of(parts.arguments, [&](const TermPtr& argument) {
             return environment_.varies_as_codata(*argument) ||
                    (argument->is(Kind::Fun) && traps(argument));
           });
  }
  if (term->is(Kind::Let)) {
    return environment_.varies_as_codata(*term->parts[0]) &&
           environment_.whole_use({term->id}) == nullptr;
  }
  for (std::size_t column = 0; term->is(Kind::Match) && column < term->parts.size(); ++column) {
    if (environment_.is_subject(*term, column)) return true;
  }
  return false;
}

// Whether a read inside the term cannot leave it: it uses a variable that the term binds, or its
// obligations may need the condition of its branch.
bool Reads::traps(const TermPtr& term) {
  if (!term->is(Kind::Fun) && !term->is(Kind::Let) && !term->is(Kind::Match)) return false;
  if (std::exchange(version_, environment_.version()) != environment_.version()) trapping_.clear();
  if (const auto known = trapping_.find(term); known != trapping_.end()) return known->second;

  std::set<core::Id> read;
  core::for_each_part(*term, [&](const TermPtr& part) { add_read_variables(part, read); });
  const auto has_obligations = [&](const core::Row& row) {
    return environment_.varies(*row.body) &&
           std::ranges::any_of(row.body->calls, [&](const core::Definition* called) {
             return environment_.is_member(called) || called->structural ||
                    !called->demands.empty();
           });
  };
  const bool trapped =
      std::ranges::any_of(core::bound_by(*term), [&](core::Id id) { return read.contains(id); }) ||
      std::ranges::any_of(term->rows, has_obligations);
  return trapping_[term] = trapped;
}

void Reads::add_read_variables(const TermPtr& term, std::set<core::Id>& variables) {
  if (!environment_.varies(*term)) return;
  if (is_read(term)) return variables.insert(term->free.begin(), term->free.end());
  // A read may be a function that takes the last arguments, as in `shead functions 0`.
  const core::Application parts = core::as_application(term);
  const std::optional<Callee> known = environment_.callee(parts.head);
  if (known && known->call.result.is_data() &&
      environment_.has_varying_premise(*known, parts.arguments)) {
    for (std::size_t i = 0; i < known->arguments.size(); ++i) {
      variables.insert(parts.arguments[i]->free.begin(), parts.arguments[i]->free.end());
    }
  }
  core::for_each_part(*term, [&](const TermPtr& part) { add_read_variables(part, variables); });
}

}  // namespace cocogen::combinators
