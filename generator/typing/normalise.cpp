#include "typing/normalise.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "syntax/tree.hpp"
#include "typing/flatten.hpp"

namespace cocogen::typing {
namespace {

using syntax::Kind;
using syntax::Row;
using syntax::Term;
using Terms = std::vector<TermPtr>;

constexpr DiagnosticKind kMatchTooLarge{"match-too-large", Outcome::BadInput};
constexpr DiagnosticKind kMissingCase{"missing-case", Outcome::BadInput};

class Normaliser {
 public:
  Normaliser(Facts& facts, const Scope& scope, Diagnostics& diagnostics, const Term& whole)
      : facts_(facts), scope_(scope), diagnostics_(diagnostics), whole_(whole) {}

  TermPtr rewrite(const TermPtr& original) {
    const auto note_pattern = [&](const Term& node) { patterns_.insert(&node); };
    for (const syntax::Binder& binder : original->binders)
      syntax::for_each_node(*binder.pattern, note_pattern);
    for (const Row& row : original->rows) {
      for (const TermPtr& pattern : row.patterns) syntax::for_each_node(*pattern, note_pattern);
    }
    TermPtr term = syntax::map_parts(original, [&](const TermPtr& part) { return rewrite(part); });
    switch (term->kind) {
      case Kind::Fun:
        return term->binders[0].destructures ? function(*term, *original) : term;
      case Kind::Let:
        return term->binders[0].destructures ? let(*term, *original) : term;
      case Kind::If:
        return conditional(term, *original);
      case Kind::Apply:
        return application(term);
      case Kind::Record:
        return record(term);
      case Kind::Match:
        return match(term, bodies_of(*original));
      default:
        return term;
    }
  }

 private:
  static Terms bodies_of(const Term& match) {
    Terms bodies;
    for (const Row& row : match.rows) bodies.push_back(row.body);
    return bodies;
  }

  RewriteState& state() {
    if (state_.taken.empty()) syntax::collect_names(whole_, state_.taken);
    return state_;
  }

  // Keeps the node alive, so that no later one takes its address and its fact.
  TermPtr with_fact(TermPtr node, Fact fact) {
    facts_[node.get()] = std::move(fact);
    return made_.emplace_back(std::move(node));
  }

  [[nodiscard]] const Codata* codata_of(const TermPtr& term) const {
    const Type& type = *facts_.at(term.get()).type;
    const bool is_ours = type.former == Former::Codata || type.former == Former::Functor;
    return is_ours ? scope_.type(type.name) : nullptr;
  }

  // A term or a pattern, with `_` for the fields that are not given.
  TermPtr construct(const Codata& codata, std::size_t position, const Terms& all_fields,
                    const Span& span) {
    const Constructor& constructor = codata.constructors[position];
    Terms fields;
    const TypePtr unknown = std::make_shared<const Type>();
    for (std::size_t i = 0; i < constructor.fields.size(); ++i) {
      if (constructor.fields[i].implicit) continue;
      fields.push_back(i < all_fields.size() ? all_fields[i]
                                             : with_fact(syntax::make_hole(span), {unknown}));
    }
    const TermPtr head =
        with_fact(syntax::make_name(constructor.name, span),
                  {unknown, {.to = Refers::Constructor, .codata = &codata, .position = position}});
    return fields.empty() ? head : with_fact(syntax::make_apply(head, fields, span), {unknown});
  }

  TermPtr function(Term term, const Term& original) {
    syntax::Binder& binder = term.binders[0];
    const TermPtr variable = syntax::make_name(state().fresh("pat"), binder.pattern->span);
    const Row row{{binder.pattern}, term.children[0]};
    term.children[0] = match(syntax::make_match({variable}, {row}, term.span), original.children);
    binder = {variable, binder.type};
    return syntax::make(std::move(term));
  }

  TermPtr let(const Term& term, const Term& original) {
    const syntax::Binder& binder = term.binders[0];
    TermPtr value = term.children[0];
    if (binder.type) {
      value = syntax::make(
          {.kind = Kind::Ascribe, .span = value->span, .children = {value, binder.type}});
    }
    Term result = *syntax::make_match({value}, {{{binder.pattern}, term.children[1]}}, term.span);
    if (binder.positional) {
      const Codata* const codata = codata_of(original.children[0]);
      result.positional = codata == nullptr;
      if (result.positional) return syntax::make(std::move(result));
      result.rows[0].patterns[0] =
          construct(*codata, 0, syntax::components_of(binder.pattern), binder.pattern->span);
    }
    return match(syntax::make(std::move(result)), {original.children[1]});
  }

  TermPtr conditional(const TermPtr& term, const Term& original) {
    const Codata* const codata = codata_of(original.children[0]);
    if (codata == nullptr || codata->constructors.size() != 2) return term;
    const Terms& parts = term->children;
    std::vector<Row> rows;
    for (std::size_t i = 0; i < 2; ++i) {
      rows.push_back({{construct(*codata, i, {}, parts[0]->span)}, parts[i + 1]});
    }
    return syntax::make_match({parts[0]}, std::move(rows), term->span);
  }

  // `@hd T d l` becomes `hd (A := T) d l`, so that later stages see a standard function's
  // arguments.
  TermPtr application(const TermPtr& term) {
    const TermPtr& head = term->children[0];
    if (!head->at_sign || patterns_.contains(head.get())) return term;
    const Standard* const standard = facts_.at(head.get()).reference.standard;
    Terms arguments = syntax::arguments_of(*term);
    // The type of `Nat.iter` is not its first argument.
    if (standard == nullptr || standard->name == "Nat.iter" ||
        arguments.size() <= standard->variables.size())
      return term;
    for (std::size_t i = 0; i < standard->variables.size(); ++i) {
      arguments[i] = syntax::make({.kind = Kind::Named,
                                   .span = arguments[i]->span,
                                   .text = standard->variables[i],
                                   .children = {arguments[i]}});
    }
    return syntax::make_apply(syntax::make_name(head->text, head->span), arguments, term->span);
  }

  TermPtr record(const TermPtr& term) {
    const Terms& given = term->children;
    const Reference first = given.empty() ? Reference{} : scope_.value(given[0]->text);
    if (first.to != Refers::Destructor) return term;
    const Constructor& constructor = first.codata->constructors[0];
    Terms values;
    for (const Binding& field : constructor.fields) {
      const auto found = std::find_if(given.begin(), given.end(), [&](const TermPtr& named) {
        return named->text == field.name;
      });
      if (found == given.end() || given.size() != constructor.fields.size()) return term;
      values.push_back((*found)->children[0]);
    }
    return construct(*first.codata, 0, values, term->span);
  }

  // Every way to choose one alternative from each pattern, in the order in which Rocq tries them.
  std::vector<Terms> choices(const Terms& patterns) {
    std::vector<Terms> all(1);
    for (const TermPtr& pattern : patterns) {
      const Terms options = alternatives(pattern);
      std::vector<Terms> longer;
      for (const Terms& prefix : all) {
        if (all.size() * options.size() > 1) state_.spend(options.size() * (prefix.size() + 1));
        for (const TermPtr& option : options) longer.emplace_back(prefix).push_back(option);
      }
      all = std::move(longer);
    }
    return all;
  }

  Terms alternatives(const TermPtr& pattern) {
    if (pattern->kind == Kind::Ascribe) return alternatives(pattern->children[0]);
    Terms all;
    if (pattern->kind == Kind::Or) {
      for (const TermPtr& child : pattern->children) {
        for (TermPtr& option : alternatives(child)) all.push_back(std::move(option));
      }
      return all;
    }
    for (Terms& children : choices(pattern->children)) {
      if (children == pattern->children) return {pattern};
      Term copy = *pattern;
      copy.children = std::move(children);
      all.push_back(with_fact(syntax::make(std::move(copy)), facts_.at(pattern.get())));
    }
    return all;
  }

  // `visited` keeps a type that `let` has shared from being walked exponentially often.
  static bool has_codata(const Type& type, std::unordered_set<const Type*>& visited) {
    if (type.former == Former::Codata || type.former == Former::Functor) return true;
    return visited.insert(&type).second &&
           std::any_of(type.args.begin(), type.args.end(),
                       [&](const TypePtr& arg) { return has_codata(*arg, visited); });
  }

  [[nodiscard]] bool touches_codata(const TermPtr& term) const {
    std::unordered_set<const Type*> visited;
    bool found = false;
    syntax::for_each_node(*term, [&](const Term& node) {
      const auto fact = facts_.find(&node);
      found = found || (fact != facts_.end() && (fact->second.reference.codata != nullptr ||
                                                 has_codata(*fact->second.type, visited)));
    });
    return found;
  }

  [[nodiscard]] bool involves_codata(const Term& match) const {
    return std::ranges::any_of(match.rows, [&](const Row& row) {
      return std::ranges::any_of(row.patterns,
                                 [&](const TermPtr& each) { return touches_codata(each); });
    });
  }

  void prepare(Clause& clause, const Terms& patterns, const Term& body) const {
    syntax::collect_names(body, clause.mentioned);
    for (std::size_t i = 0; i < patterns.size(); ++i) {
      clause.patterns[i] = analyse_pattern(patterns[i], facts_, scope_, &clause.mentioned);
    }
    for (const TermPtr& pattern : patterns) {
      syntax::collect_names(*pattern, clause.mentioned);
      syntax::for_each_node(*pattern, [&](const Term& node) {
        if (facts_.at(&node).reference.to == Refers::Variable) clause.bound.insert(node.text);
      });
    }
  }

  // `bodies` are those of the rows before they were rewritten, when no node was shared.
  TermPtr match(const TermPtr& term, const Terms& bodies) {
    if (!involves_codata(*term)) return term;
    Term expanded = *term;
    expanded.rows.clear();
    std::vector<Clause> clauses;
    Terms clause_bodies;
    bool changed = false;
    for (std::size_t i = 0; i < term->rows.size(); ++i) {
      const Row& row = term->rows[i];
      for (const Terms& patterns : choices(row.patterns)) {
        changed = changed || patterns != row.patterns;
        expanded.rows.push_back({patterns, row.body});
        clause_bodies.push_back(bodies[i]);
        Clause& clause = clauses.emplace_back(Clause{{}, row.body, {}, {}});
        for (const TermPtr& each : patterns)
          clause.patterns.push_back(analyse_pattern(each, facts_, scope_));
      }
    }
    check_cover(expanded, clauses);
    changed = hide_repeated_variables(expanded) || changed;
    if (!needs_flattening(clauses)) return changed ? syntax::make(std::move(expanded)) : term;
    for (std::size_t i = 0; i < clauses.size(); ++i) {
      prepare(clauses[i], expanded.rows[i].patterns, *clause_bodies[i]);
    }
    return flatten(term->children, clauses, term->span, state());
  }

  // Rocq puts the pattern for a matched variable into the later scrutinees. The certificate names
  // each that reads codata, so it would not convert. A scrutinee that is no variable is left alone.
  bool hide_repeated_variables(Term& match) const {
    syntax::Names later;
    bool changed = false;
    for (std::size_t i = match.children.size(); i-- > 0;) {
      TermPtr& each = match.children[i];
      const auto is_viewed = [&](const Row& row) {
        return viewed_type(*row.patterns[i], facts_) != nullptr;
      };
      if (each->kind == Kind::Name && later.contains(each->text) &&
          std::none_of(match.rows.begin(), match.rows.end(), is_viewed)) {
        each =
            syntax::make_apply(syntax::make_name("Datatypes.id", each->span), {each}, each->span);
        changed = true;
      }
      if (i > 0 && touches_codata(each)) syntax::collect_names(*each, later);
    }
    return changed;
  }

  // Reports a constructor of a spec's type that no clause can match.
  void check_cover(const Term& match, const std::vector<Clause>& clauses) {
    for (std::size_t column = 0; column < match.children.size(); ++column) {
      const Codata* codata = nullptr;
      syntax::Names present;
      for (const Clause& clause : clauses) {
        const Pattern& pattern = clause.patterns[column];
        present.insert(pattern.constructor);
        const auto fact = facts_.find(pattern.head.get());
        if (fact != facts_.end()) codata = fact->second.reference.codata;
      }
      // A wildcard has no constructor. An index may rule a case out.
      if (codata == nullptr || present.contains("") || !codata->indices.empty()) continue;
      for (const Constructor& constructor : codata->constructors) {
        if (present.contains(constructor.name)) continue;
        diagnostics_.report(
            {kMissingCase, match.children[column]->span,
             fmt::format("the match on this has no case for `{}`", constructor.name),
             "add a clause for it, or a last one with `_`"});
      }
    }
  }

  Facts& facts_;
  const Scope& scope_;
  Diagnostics& diagnostics_;
  const Term& whole_;
  RewriteState state_{scope_};
  Terms made_;
  std::unordered_set<const Term*> patterns_;
};

}  // namespace

TermPtr normalise(const TermPtr& term, Facts& facts, const Scope& scope, Diagnostics& diagnostics) {
  try {
    const TermPtr result = Normaliser(facts, scope, diagnostics, *term).rewrite(term);
    if (result == term) return term;
    if (!syntax::within_limits(*result)) throw TooLarge{};
    return syntax::clone(result);
  } catch (const TooLarge&) {
    diagnostics.report(
        {kMatchTooLarge, term->span,
         "this term is too large once its nested patterns are written out",
         "match on one value at a time, or move a branch to a definition of its own"});
    return term;
  }
}

}  // namespace cocogen::typing
