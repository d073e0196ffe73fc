#include "asking/typer.hpp"

#include <algorithm>

#include "asking/substitution.hpp"

namespace cocogen::asking {
namespace {

using Kind = Binding::Kind;

constexpr std::size_t kMostSteps = 2000;

std::vector<TermPtr> from(const std::vector<TermPtr>& terms, std::size_t first) {
  return {terms.begin() + static_cast<std::ptrdiff_t>(std::min(first, terms.size())), terms.end()};
}

TermPtr replaced(const TermPtr& term, const VariablePtr& variable, const TermPtr& value) {
  Substitution substitution;
  substitution.add(variable, value);
  return substitution(term);
}

}  // namespace

TermPtr Typer::type_of(const TermPtr& term) {
  if (const Variable* const variable = as_variable(term)) {
    return variable->type || !variable->value ? variable->type : type_of(variable->value);
  }
  if (const auto known = types_.find(term); known != types_.end()) return known->second;
  TermPtr type = infer(term);
  if (type) types_.emplace(term, type);
  return type;
}

TermPtr Typer::infer(const TermPtr& term) {
  if (const Global* const global = as_global(term)) return environment_.type_of(*global);
  if (as<Number>(term) != nullptr) return make(environment_.find("Init.Datatypes.nat"));
  if (is_sort(term)) return make(Atom{"Type"});
  if (const auto* const application = as<Application>(term)) {
    return applied(type_of(application->head), application->arguments);
  }
  if (const auto* const binding = as<Binding>(term)) {
    TermPtr type = type_of(binding->body);
    if (!type || binding->kind == Kind::Forall) return type;
    if (binding->kind == Kind::Fun) return make(Binding{Kind::Forall, binding->variable, type});
    return replaced(type, binding->variable, binding->variable->value);
  }
  if (const auto* const match = as<Match>(term)) {
    Substitution substitution;
    substitution.add(match->as, match->subject);
    if (!match->indices.empty()) {
      const std::vector<TermPtr> given = arguments_of(whnf(type_of(match->subject)));
      if (given.size() < match->indices.size()) return nullptr;
      const std::vector<TermPtr> indices = from(given, given.size() - match->indices.size());
      for (std::size_t i = 0; i < indices.size(); ++i) {
        substitution.add(match->indices[i], indices[i]);
      }
    }
    return substitution(match->returns);
  }
  const auto* const recursion = as<Recursion>(term);
  return recursion != nullptr ? recursion->functions[recursion->chosen].self->type : nullptr;
}

TermPtr Typer::applied(TermPtr type, const std::vector<TermPtr>& arguments) {
  Substitution substitution;
  for (const TermPtr& argument : arguments) {
    if (as(Kind::Forall, type) == nullptr) {
      type = whnf(substitution(type));
      substitution = {};
    }
    const Binding* const product = as(Kind::Forall, type);
    if (product == nullptr) return nullptr;
    substitution.add(product->variable, argument);
    type = TermPtr(product->body);
  }
  return substitution(type);
}

void Typer::type_rows(const Match& match) {
  const TermPtr subject = whnf(type_of(match.subject));
  if (!match.as->type) match.as->type = subject;
  for (const Match::Row& row : match.rows) {
    std::vector<TermPtr> params = arguments_of(subject);
    const std::size_t count = environment_.inductive(*row.constructor).param_count;
    if (row.fields.empty() || row.fields.front()->type || params.size() < count) continue;
    params.resize(count);
    TermPtr rest = applied(environment_.type_of(*row.constructor), params);
    Substitution earlier;
    for (const VariablePtr& field : row.fields) {
      const auto* const binding = as<Binding>(rest);
      if (binding == nullptr) break;
      field->type = earlier(binding->variable->type);
      earlier.add(binding->variable, make(field));
      rest = TermPtr(binding->body);
    }
  }
}

Telescope Typer::open(TermPtr type, std::size_t most) {
  Telescope opened;
  Substitution substitution;
  while (opened.variables.size() < most) {
    if (as(Kind::Forall, type) == nullptr) {
      type = substitution(type);
      substitution = {};
      const TermPtr reduced = whnf(type);
      if (as(Kind::Forall, reduced) == nullptr) break;
      type = reduced;
    }
    opened.variables.push_back(substitution.renew(as<Binding>(type)->variable));
    type = TermPtr(as<Binding>(type)->body);
  }
  opened.conclusion = substitution(type);
  return opened;
}

bool Typer::is_static(const TermPtr& type) {
  TermPtr conclusion = whnf(type);
  while (const Binding* const product = as(Kind::Forall, conclusion)) {
    conclusion = whnf(product->body);
  }
  if (is_sort(conclusion)) return true;
  const auto* const sort = as<Atom>(whnf(type_of(conclusion)));
  return sort != nullptr && sort->text.ends_with("Prop");
}

TermPtr Typer::whnf(const TermPtr& term) {
  if (const auto known = reduced_.find(term); known != reduced_.end()) return known->second;
  if (depth_ == 0) steps_ = 0;
  struct Nesting {
    std::size_t& depth;
    ~Nesting() { --depth; }
  } const nesting{++depth_};
  TermPtr reduced = term;
  for (TermPtr next; reduced && ++steps_ < kMostSteps && (next = reduce_head(reduced));)
    reduced = next;
  return reduced_[term] = reduced;
}

TermPtr Typer::reduce_head(const TermPtr& term) {
  const TermPtr& head = head_of(term);
  const std::vector<TermPtr>& arguments = arguments_of(term);
  if (const Variable* const variable = as_variable(head)) {
    return variable->value ? beta(variable->value, arguments) : nullptr;
  }
  if (const Binding* const let = as(Kind::Let, head)) {
    return beta(replaced(let->body, let->variable, let->variable->value), arguments);
  }
  if (as(Kind::Fun, head) != nullptr) return arguments.empty() ? nullptr : beta(head, arguments);
  if (const auto* const recursion = as<Recursion>(head)) {
    const std::size_t decreasing = recursion->functions[recursion->chosen].decreasing;
    const bool unfolds = !recursion->corecursive && decreasing < arguments.size() &&
                         constructed(arguments[decreasing]);
    if (!unfolds) return nullptr;
    std::vector<TermPtr> selves;
    while (selves.size() < recursion->functions.size()) {
      selves.push_back(make(Recursion{false, recursion->functions, selves.size()}));
    }
    return unrolled(*recursion, recursion->chosen, selves, arguments);
  }
  const Global* const global = as_global(head);
  const std::optional<Projection> taken = global != nullptr ? projection(*global) : std::nullopt;
  if (global == nullptr || (taken && taken->primitive)) return select(term);
  const TermPtr body = is_folded_(*global) ? nullptr : environment_.body_of(*global);
  return body ? beta(Substitution()(body), arguments) : nullptr;
}

TermPtr Typer::constructed(const TermPtr& term) {
  TermPtr value = whnf(term);
  if (const auto* const number = as<Number>(value)) {
    if (number->value == 0) return make(environment_.find("Init.Datatypes.O"));
    return apply_to(make(environment_.find("Init.Datatypes.S")), {make(Number{number->value - 1})});
  }
  const Global* const head = as_global(head_of(value));
  return head != nullptr && head->kind == Global::Kind::Constructor ? value : nullptr;
}

std::optional<Projection> Typer::projection(const Global& constant) {
  TermPtr body = is_folded_(constant) ? nullptr : environment_.body_of(constant);
  std::size_t arity = 0;
  const Variable* record = nullptr;
  for (; as(Kind::Fun, body) != nullptr; body = TermPtr(as<Binding>(body)->body), ++arity) {
    record = as<Binding>(body)->variable.get();
  }
  if (record == nullptr) return std::nullopt;
  // Rocq prints the body of a primitive projection as the projection itself.
  if (as_global(head_of(body)) == &constant) {
    const std::vector<std::string> names =
        environment_.field_names(*as_global(head_of(record->type)));
    const auto found =
        names.size() == 1 ? names.begin() : std::ranges::find(names, base_name(constant));
    if (found == names.end()) throw Unreadable(constant.path);
    return Projection{arity, static_cast<std::size_t>(found - names.begin()), true};
  }
  const auto* const match = as<Match>(body);
  if (match == nullptr || as_variable(match->subject) != record || match->rows.size() != 1)
    return std::nullopt;
  const Match::Row& row = match->rows.front();
  for (std::size_t i = 0; i < row.fields.size(); ++i) {
    if (row.fields[i].get() == as_variable(row.body)) return Projection{arity, i, false};
  }
  return std::nullopt;
}

TermPtr Typer::select(const TermPtr& term) {
  const std::vector<TermPtr>& arguments = arguments_of(term);
  const auto fields_of = [&](const TermPtr& value) {
    return from(arguments_of(value),
                environment_.inductive(*as_global(head_of(value))).param_count);
  };
  if (const auto* const match = as<Match>(head_of(term))) {
    const TermPtr value = constructed(match->subject);
    for (const Match::Row& row : match->rows) {
      if (!value || row.constructor != as_global(head_of(value))) continue;
      const std::vector<TermPtr> fields = fields_of(value);
      if (fields.size() != row.fields.size()) return nullptr;
      Substitution substitution;
      for (std::size_t i = 0; i < fields.size(); ++i) substitution.add(row.fields[i], fields[i]);
      return beta(substitution(row.body), arguments);
    }
    return nullptr;
  }
  const Global* const global = as_global(head_of(term));
  const std::optional<Projection> taken = global != nullptr ? projection(*global) : std::nullopt;
  if (!taken || arguments.size() < taken->arity) return nullptr;
  const TermPtr value = constructed(arguments[taken->arity - 1]);
  if (!value || taken->field >= fields_of(value).size()) return nullptr;
  return beta(fields_of(value)[taken->field], from(arguments, taken->arity));
}

}  // namespace cocogen::asking
