#include "core/substitution.hpp"

#include <algorithm>
#include <utility>

namespace cocogen::core {
namespace {

class Substituter {
 public:
  explicit Substituter(const Substitution& values) : values_(values) {}

  TermPtr run(const TermPtr& term) {
    const auto changes = [&](Id id) { return values_.contains(id) || renamed_.contains(id); };
    if (std::ranges::none_of(term->free, changes)) return term;
    if (term->is(Kind::Variable)) {
      return renamed_.contains(term->variable.id) ? renamed(term) : values_.at(term->variable.id);
    }
    Term result = *map_parts(
        term, [this](const TermPtr& part) { return run(part); },
        [this](const TermPtr& pattern) { return rebound(pattern); });
    for (const Id bound : bound_by(*term)) renamed_.erase(bound);
    result.id = 0;
    if (result.global && result.global->stands_for) {
      Global global = *result.global;
      global.stands_for = run(global.stands_for);
      result.global = std::make_shared<const Global>(std::move(global));
    }
    // A function that replaces a variable joins the arguments that it already has.
    if (result.is(Kind::Apply) && result.notation == Notation::Plain) {
      return make_apply(result.parts.front(), {result.parts.begin() + 1, result.parts.end()},
                        result.type, result.span);
    }
    return make(std::move(result));
  }

 private:
  [[nodiscard]] TermPtr renamed(const TermPtr& term) const {
    Term copy = *term;
    copy.variable = renamed_.at(term->variable.id);
    return make(std::move(copy));
  }

  TermPtr rebound(const TermPtr& pattern) {
    const bool is_annotated = pattern->is(Kind::Annotated);
    TermPtr result = map_parts(pattern, [&](const TermPtr& part) {
      return is_annotated && part != pattern->parts.front() ? run(part) : rebound(part);
    });
    if (pattern->variable.id == 0) return result;
    // Alternatives bind the same variable more than once.
    renamed_.try_emplace(pattern->variable.id, new_variable(pattern->variable.name));
    return renamed(result);
  }

  const Substitution& values_;
  std::map<Id, Variable> renamed_;
};

bool same_global(const Global& one, const Global& other) {
  const bool is_resolved = one.kind != Global::Kind::Host;
  return one.kind == other.kind && one.definition == other.definition &&
         one.codata == other.codata && one.position == other.position &&
         one.combinator == other.combinator && one.is_explicit == other.is_explicit &&
         (is_resolved || one.name == other.name);
}

Terms subterms(const Term& term) {
  Terms all;
  for_each_pattern(term, [&](const TermPtr& pattern) { all.push_back(pattern); });
  for_each_part(term, [&](const TermPtr& part) { all.push_back(part); });
  return all;
}

// `twins` gives, for each variable that is bound in `one`, that of `other`.
bool same(const Term& one, const Term& other, std::map<Id, Id>& twins) {
  const auto twin = twins.find(one.variable.id);
  if (one.kind != other.kind || one.text != other.text || one.chosen != other.chosen ||
      one.verbatim != other.verbatim || !one.global != !other.global ||
      (one.global && !same_global(*one.global, *other.global)) ||
      (twin == twins.end() ? one.variable.id : twin->second) != other.variable.id) {
    return false;
  }
  const std::vector<Id> bound = bound_by(one);
  const std::vector<Id> others = bound_by(other);
  if (bound.size() != others.size()) return false;
  for (std::size_t i = 0; i < bound.size(); ++i) twins[bound[i]] = others[i];
  return std::ranges::equal(
      subterms(one), subterms(other),
      [&](const TermPtr& left, const TermPtr& right) { return same(*left, *right, twins); });
}

}  // namespace

TermPtr substitute(const TermPtr& term, const Substitution& values) {
  return Substituter(values).run(term);
}

bool same_term(const TermPtr& one, const TermPtr& other) {
  std::map<Id, Id> twins;
  return one == other || (one->free == other->free && same(*one, *other, twins));
}

}  // namespace cocogen::core
