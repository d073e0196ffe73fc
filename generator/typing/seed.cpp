#include "typing/seed.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "syntax/tree.hpp"
#include "typing/earlier.hpp"
#include "typing/inhabit.hpp"
#include "typing/print.hpp"
#include "typing/scope.hpp"

namespace cocogen::typing {
namespace {

using syntax::Kind;
using syntax::Term;

struct Variable {
  std::string name;
  VariableId id;
  TypePtr type;
};

// A place in the body of a member of the group, and the variables that a seed can use there.
struct Place {
  const Definition* owner;
  std::vector<Variable> variables;
  std::vector<std::string> scopes = {};  // The `%scope`s around it, outermost first.
};

bool in_group(const Reference& reference, const Definition& member) {
  return reference.definition != nullptr && reference.definition->module == member.module &&
         reference.definition->group == member.group;
}

Code in_scopes(Code text, const std::vector<std::string>& scopes) {
  for (std::size_t i = scopes.size(); i-- > 0;) {
    text = parens({text, "%", scopes[i]});
  }
  return text;
}

// Finds the subterms that have no call, and no free variable but those of the place.
class Subterms {
 public:
  explicit Subterms(const Place& place) : owner_(*place.owner), scopes_(place.scopes) {
    for (const Variable& variable : place.variables) binder_depths_[variable.id] = kOutside;
  }

  // Adds them to `found`, each after its own parts. Gives true if the whole term is one.
  bool collect(const TermPtr& term, std::vector<Ingredient>& found) {
    return walk(term, 1, found) == kOutside;
  }

 private:
  static constexpr std::size_t kOutside = std::numeric_limits<std::size_t>::max();

  void bind(const Term& pattern, std::size_t depth) {
    syntax::for_each_node(pattern, [&](const Term& node) {
      const Reference& reference = owner_.facts.at(&node).reference;
      if (reference.to == Refers::Variable) binder_depths_.emplace(reference.variable, depth);
      patterns_.insert(&node);
    });
  }

  // Gives the depth of the outermost binder that the term needs: 0 for a call, or `kOutside`.
  std::size_t walk(const TermPtr& term, std::size_t depth, std::vector<Ingredient>& found) {
    if (patterns_.contains(term.get())) return kOutside;
    const Fact& fact = owner_.facts.at(term.get());
    if (fact.reference.to == Refers::Variable) {
      const auto binder = binder_depths_.find(fact.reference.variable);
      return binder == binder_depths_.end() ? 0 : binder->second;
    }
    if (in_group(fact.reference, owner_)) return 0;
    for (const syntax::Binder& binder : term->binders) bind(*binder.pattern, depth);
    for (const syntax::Row& row : term->rows) {
      for (const TermPtr& pattern : row.patterns) bind(*pattern, depth);
    }
    if (term->kind == Kind::Scoped) scopes_.push_back(term->text);
    std::size_t needs = kOutside;
    syntax::for_each_part(
        *term, [&](const TermPtr& part) { needs = std::min(needs, walk(part, depth + 1, found)); });
    if (term->kind == Kind::Scoped) scopes_.pop_back();
    if (needs < depth) return needs;
    if (is_helpful(*term, fact)) {
      const auto text = [term, &facts = owner_.facts, scopes = scopes_] {
        return in_scopes(print_atom(term, facts), scopes);
      };
      found.push_back({text, fact.type});
    }
    return kOutside;
  }

  // A lone function is left out if its implicit arguments might not be inferred where it is used.
  static bool is_helpful(const Term& term, const Fact& fact) {
    const Reference& reference = fact.reference;
    if (term.kind == Kind::Hole || term.kind == Kind::Named || term.at_sign) return false;
    if (reference.to == Refers::Definition) {
      const Definition& used = *reference.definition;
      return used.params.empty() && used.hypotheses.empty() && !used.domain;
    }
    return fact.type->former != Former::Unknown &&
           (term.kind != Kind::Name || reference.to == Refers::Host);
  }

  const Definition& owner_;
  std::vector<std::string> scopes_;
  std::unordered_map<VariableId, std::size_t> binder_depths_;
  std::unordered_set<const Term*> patterns_;
};

std::vector<Ingredient> variables_at(const Place& place) {
  std::vector<Ingredient> found;
  found.reserve(place.variables.size());
  for (const Variable& variable : place.variables) {
    found.push_back({[name = variable.name] { return Code(name); }, variable.type});
  }
  return found;
}

Place start_of(const Definition& definition) {
  Place place{&definition, {}};
  for (const auto* bindings : {&definition.params, &definition.args}) {
    for (const Binding& each : *bindings)
      place.variables.push_back({each.name, each.id, each.type});
  }
  return place;
}

syntax::Names names_in(const Definition& definition) {
  syntax::Names names;
  syntax::collect_names(*definition.body, names);
  for (const Variable& variable : start_of(definition).variables) names.insert(variable.name);
  return names;
}

// Follows the body's `let`s and matches, to reach the variables that they bind.
class Follower {
 public:
  Follower(const Definition& definition, bool guesses)
      : inhabiter_(*definition.module->scope, guesses, names_in(definition)),
        visited_{&definition} {}

  std::optional<Code> within(const TermPtr& term, const Place& place, const TypePtr& goal) {
    std::vector<Ingredient> ingredients = variables_at(place);
    Subterms(place).collect(term, ingredients);
    if (auto found = inhabiter_.find(goal, std::move(ingredients))) return found;
    return follow(term, place, goal);
  }

 private:
  std::optional<Code> follow(const TermPtr& term, const Place& place, const TypePtr& goal) {
    if (inhabiter_.exhausted()) return std::nullopt;
    const Facts& facts = place.owner->facts;
    if (term->kind == Kind::Let || term->kind == Kind::If || term->kind == Kind::Match) {
      return branches(term, place, goal);
    }
    if (term->kind == Kind::Fun) return std::nullopt;
    if (in_group(facts.at(syntax::head_of(term).get()).reference, *place.owner)) {
      if (auto found = enter_call(term, place, goal)) return found;
    }
    Place inner = place;
    if (term->kind == Kind::Scoped) inner.scopes.push_back(term->text);
    for (const TermPtr& child : term->children) {
      if (auto found = follow(child, inner, goal)) return found;
    }
    return std::nullopt;
  }

  static bool is_usable(const TermPtr& term, const Place& place) {
    std::vector<Ingredient> ignored;
    return Subterms(place).collect(term, ignored);
  }

  static Place under(const std::vector<TermPtr>& patterns, Place place, bool usable) {
    for (const TermPtr& pattern : patterns) {
      syntax::for_each_node(*pattern, [&](const Term& node) {
        const Fact& fact = place.owner->facts.at(&node);
        if (!usable || fact.reference.to != Refers::Variable) return;
        std::erase_if(place.variables, [&](const Variable& old) { return old.name == node.text; });
        place.variables.push_back({node.text, fact.reference.variable, fact.type});
      });
    }
    return place;
  }

  // The term with a seed for each branch; or, if it cannot be evaluated, a seed from one branch.
  std::optional<Code> branches(const TermPtr& term, const Place& place, const TypePtr& goal) {
    std::vector<syntax::Row> rows = term->rows;
    std::vector<TermPtr> tested = term->children;
    if (term->kind == Kind::Let) rows = {{{term->binders[0].pattern}, tested[1]}};
    if (term->kind == Kind::If) rows = {{{}, tested[1]}, {{}, tested[2]}};
    if (term->kind != Kind::Match) tested.resize(1);
    const bool usable = !term->annotations.returns &&
                        std::all_of(tested.begin(), tested.end(),
                                    [&](const TermPtr& each) { return is_usable(each, place); });
    std::unordered_map<const Term*, Code> seeds;
    for (const syntax::Row& row : rows) {
      auto found = within(row.body, under(row.patterns, place, usable), goal);
      if (found && (!usable || term->kind == Kind::If)) return found;
      if (found) seeds.emplace(row.body.get(), *found);
    }
    if (!usable || seeds.size() != rows.size()) return std::nullopt;
    const auto replace = [&](const Term& node) {
      const auto seed = seeds.find(&node);
      return seed == seeds.end() ? std::nullopt : std::optional(seed->second);
    };
    return in_scopes(print_atom(term, place.owner->facts, replace), place.scopes);
  }

  // Goes on in the body of another member, with its args bound to those of the call.
  std::optional<Code> enter_call(const TermPtr& term, const Place& place, const TypePtr& goal) {
    const Facts& facts = place.owner->facts;
    const Definition& callee = *facts.at(syntax::head_of(term).get()).reference.definition;
    const std::vector<TermPtr> arguments = syntax::arguments_of(*term);
    const auto same_name = [](const Binding& one, const Binding& other) {
      return one.name == other.name;
    };
    const std::vector<Binding>& params = place.owner->params;
    if (arguments.size() != callee.args.size() ||
        !std::equal(params.begin(), params.end(), callee.params.begin(), callee.params.end(),
                    same_name) ||
        !is_usable_call(arguments, place) || !visited_.insert(&callee).second) {
      return std::nullopt;
    }
    auto found = within(callee.body, start_of(callee), goal);
    if (!found || arguments.empty()) return found;
    std::vector<Code> binders;
    std::vector<Code> values;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      const Binding& arg = callee.args[i];
      binders.push_back(parens({arg.name, " : ", print(arg.written, callee.facts)}));
      values.push_back(in_scopes(print_atom(arguments[i], facts), place.scopes));
    }
    return call(parens({"fun ", words(binders), " => ", *found}), values);
  }

  static bool is_usable_call(const std::vector<TermPtr>& arguments, const Place& place) {
    return std::all_of(arguments.begin(), arguments.end(), [&](const TermPtr& argument) {
      return argument->kind != Kind::Named && is_usable(argument, place);
    });
  }

  Inhabiter inhabiter_;
  std::unordered_set<const Definition*> visited_;
};

std::optional<Code> search(const Definition& definition) {
  // This also serves the types with indices, which the search cannot compare.
  const std::string result = print(definition.written_result, definition.facts).str();
  for (const Binding& arg : definition.args) {
    if (print(arg.written, definition.facts).str() == result) return Code(arg.name);
  }
  const Place start = start_of(definition);
  const auto from = [&](std::vector<Ingredient> ingredients) {
    return Inhabiter(*definition.module->scope, false, names_in(definition))
        .find(definition.result, std::move(ingredients));
  };
  if (auto found = from(variables_at(start))) return found;
  if (auto found = Follower(definition, false).within(definition.body, start, definition.result))
    return found;
  std::vector<Ingredient> at_hand = variables_at(start);
  add_earlier_definitions(definition, names_in(definition), at_hand);
  if (auto found = from(std::move(at_hand))) return found;
  return Follower(definition, true).within(definition.body, start, definition.result);
}

}  // namespace

std::optional<Code> find_seed(const Definition& definition) {
  const std::optional<Code> found =
      definition.seed ? print_atom(definition.seed, definition.facts) : search(definition);
  if (!found) return std::nullopt;
  return parens({*found, " : ", print(definition.written_result, definition.facts)});
}

}  // namespace cocogen::typing
