#include "typing/patterns.hpp"

#include <algorithm>
#include <map>
#include <span>

#include "syntax/tree.hpp"

namespace cocogen::typing {
namespace {

using syntax::Kind;

class Analyser {
 public:
  Analyser(const Facts& facts, const Scope& scope, const syntax::Names* used)
      : facts_(facts), scope_(scope), used_(used) {}

  [[nodiscard]] Pattern run(const TermPtr& term, const std::string& open_scope) const {
    const Fact& fact = facts_.at(term.get());
    switch (term->kind) {
      case Kind::Hole:
        return {};
      case Kind::Alias: {
        Pattern inner = run(term->children[0], open_scope);
        inner.names.push_back(term->text);
        return inner;
      }
      case Kind::Ascribe:
        return run(term->children[0], open_scope);
      case Kind::Scoped:
        return run(term->children[0], term->text);
      default:
        if (fact.reference.to == Refers::Variable && !may_be_constructor(term->text, *fact.type))
          return {.names = {term->text}};
    }
    Pattern result = refutable(term, fact, open_scope);
    // Taken out of its constructor, a number loses the scope that the field's type gave it.
    std::string scope = open_scope;
    const std::string& type = fact.type->name;
    if (scope.empty() && (type == "Z" || type == "N" || type == "positive")) scope = type;
    result.source =
        scope.empty() || result.viewed
            ? term
            : syntax::make(
                  {.kind = Kind::Scoped, .span = term->span, .text = scope, .children = {term}});
    return result;
  }

 private:
  [[nodiscard]] bool may_be_constructor(const std::string& name, const Type& type) const {
    if (used_ == nullptr) return false;
    const bool capital = name[0] >= 'A' && name[0] <= 'Z';
    if (type.former == Former::Unknown) return capital;
    const HostDeclaration* const declared = scope_.host(type.name);
    const bool is_known =
        is_base_type(type.name) || (declared != nullptr && declared->alias.empty());
    return type.former == Former::Host && !is_known && (capital || !used_->contains(name));
  }

  [[nodiscard]] Pattern refutable(const TermPtr& term, const Fact& fact,
                                  const std::string& scope) const {
    if (term->kind == Kind::Literal) return literal(term, fact);
    if (term->kind == Kind::List) return list(term, term->children, scope);
    const TermPtr& head = syntax::head_of(term);
    const Reference& reference = facts_.at(head.get()).reference;
    Pattern result{.head = head, .constructor = head->text};
    if (term->kind == Kind::Tuple) {
      result = standard("pair", term);
    } else if (reference.to == Refers::Standard) {
      result = standard(reference.standard->name, term);
      if (head->kind == Kind::Name) result.head = head;
    } else if (reference.to == Refers::Constructor) {
      result.constructor = reference.codata->constructors[reference.position].name;
      for (const Constructor& each : reference.codata->constructors)
        result.family.push_back(each.name);
      result.viewed = viewed_type(*term, facts_) != nullptr;
    } else if (const Family* const family = scope_.host_family(head->text)) {
      result.constructor = without_standard_qualifier(head->text);
      result.family = *family;
    }
    for (const TermPtr& field : head == term ? term->children : syntax::arguments_of(*term)) {
      add_field(result, run(field->kind == Kind::Named ? field->children[0] : field, scope));
    }
    return result;
  }

  static Pattern standard(const std::string& name, const TermPtr& place) {
    return {.head = syntax::make_name("Datatypes." + name, place->span),
            .constructor = name,
            .family = *standard_family(name)};
  }

  static void add_field(Pattern& pattern, Pattern field) {
    pattern.viewed_below = pattern.viewed_below || field.viewed || field.viewed_below;
    pattern.fields.push_back(std::move(field));
  }

  [[nodiscard]] Pattern list(const TermPtr& place, std::span<const TermPtr> items,
                             const std::string& scope) const {
    Pattern result = standard(items.empty() ? "nil" : "cons", place);
    if (!items.empty()) {
      add_field(result, run(items.front(), scope));
      add_field(result, list(place, items.subspan(1), scope));
    }
    result.source = syntax::make(
        {.kind = Kind::List, .span = place->span, .children = {items.begin(), items.end()}});
    return result;
  }

  // A small `nat` is spelt with `S`, so that it can be compared with `S n`.
  static Pattern literal(const TermPtr& term, const Fact& fact) {
    const std::string& text = term->text;
    const bool is_small =
        text.size() <= 3 && text.find_first_not_of("0123456789") == std::string::npos;
    if (!is_small || fact.type->name != "nat") return {.constructor = text, .endless = true};
    Pattern number = standard("O", term);
    for (int rest = std::stoi(text); rest > 0; --rest) {
      number.source = term;
      Pattern successor = standard("S", term);
      successor.fields.push_back(std::move(number));
      number = std::move(successor);
    }
    return number;
  }

  const Facts& facts_;
  const Scope& scope_;
  const syntax::Names* used_;
};

bool is_wild(const Pattern* pattern) {
  return pattern == nullptr || pattern->source == nullptr;
}

// Replaces the last pattern by its fields, or gives false if it excludes `chosen`.
bool specialise(PatternRow& row, const Pattern& chosen) {
  const Pattern* const last = row.back();
  row.pop_back();
  if (is_wild(last)) {
    row.resize(row.size() + chosen.fields.size());
    return true;
  }
  if (last->constructor != chosen.constructor || last->fields.size() != chosen.fields.size()) {
    return false;
  }
  for (const Pattern& field : last->fields) row.push_back(&field);
  return true;
}

// Maranget's usefulness, which takes exponential time at worst and so has a budget.
class Usefulness {
 public:
  Useful of(const std::vector<PatternRow>& earlier, const PatternRow& row) {
    if (earlier.empty()) return Useful::Yes;
    if (row.empty()) return Useful::No;
    if (steps_ += earlier.size(); steps_ > kMaxSteps) return Useful::Perhaps;
    if (!is_wild(row.back())) return under(*row.back(), earlier, row);

    std::map<std::string, const Pattern*> present;
    std::vector<PatternRow> defaults;
    for (const PatternRow& other : earlier) {
      if (is_wild(other.back())) {
        defaults.emplace_back(other.begin(), other.end() - 1);
      } else {
        present.emplace(other.back()->constructor, other.back());
      }
    }
    bool complete = false;
    bool unknown = false;
    for (const auto& [name, pattern] : present) {
      const auto is_present = [&](const std::string& each) { return present.contains(each); };
      const std::vector<std::string>& family = pattern->family;
      complete =
          complete || (!family.empty() && std::all_of(family.begin(), family.end(), is_present));
      unknown = unknown || (family.empty() && !pattern->endless);
    }
    Useful best = Useful::No;
    if (!complete) {
      best = of(defaults, {row.begin(), row.end() - 1});
      if (!unknown || best == Useful::No) return best;
      best = Useful::Perhaps;
    }
    for (const auto& [name, pattern] : present) {
      if (best != Useful::Yes) best = std::max(best, under(*pattern, earlier, row));
    }
    return best;
  }

 private:
  Useful under(const Pattern& chosen, const std::vector<PatternRow>& earlier, PatternRow row) {
    std::vector<PatternRow> remaining;
    for (PatternRow other : earlier) {
      if (specialise(other, chosen)) remaining.push_back(std::move(other));
    }
    specialise(row, chosen);
    return of(remaining, row);
  }

  static constexpr std::size_t kMaxSteps = 20000;
  std::size_t steps_ = 0;
};

}  // namespace

const Codata* viewed_type(const syntax::Term& pattern, const Facts& facts) {
  if (pattern.kind == Kind::Apply || pattern.kind == Kind::Scoped) {
    return viewed_type(*pattern.children[0], facts);
  }
  const auto fact = facts.find(&pattern);
  if (fact == facts.end() || fact->second.reference.to != Refers::Constructor) return nullptr;
  const Codata* const codata = fact->second.reference.codata;
  return codata->source->existing || codata->source->inductive ? nullptr : codata;
}

Pattern analyse_pattern(const TermPtr& pattern, const Facts& facts, const Scope& scope,
                        const syntax::Names* used) {
  return Analyser(facts, scope, used).run(pattern, "");
}

Useful is_useful(const std::vector<PatternRow>& earlier, const PatternRow& row) {
  return Usefulness().of(earlier, row);
}

}  // namespace cocogen::typing
