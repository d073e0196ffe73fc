#include "rocq/written.hpp"

#include <array>
#include <map>
#include <stdexcept>
#include <utility>

#include "gallina/library.hpp"
#include "rocq/bound_names.hpp"
#include "syntax/operators.hpp"

namespace cocogen::rocq {
namespace {

using namespace gallina;  // NOLINT(google-build-using-namespace)
using core::Kind;
using core::Notation;
using core::TermPtr;

// The parts of the InteractionTrees library that equations need, but that `ITree` does not load.
constexpr std::array kRequiredOnUse{LibraryFile{"ITree.Eq.Eqit"},
                                    LibraryFile{"ITree.Interp.InterpFacts"}};

Term combinator_name(core::Combinator combinator) {
  switch (combinator) {
    case core::Combinator::Read:
      return chp::kForm["cread"];
    case core::Combinator::Share:
      return chp::kForm["clet"];
    case core::Combinator::Apply:
      return chp::kForm["capply"];
    case core::Combinator::Branch:
      return chp::kForm["cbranch"];
    case core::Combinator::Unfold:
      return chp::kRefined["cunfold"];
    case core::Combinator::Commute:
      return chp::kRefined["ccommute"];
    case core::Combinator::RuledOut:
      return chp::kRefined["cimpossible"];
    case core::Combinator::Delay:
      return chp::kShared["later"];
    case core::Combinator::Search:
      return LibraryFile{"CHP.Tactics.Inhabit"}["some_value"];
    case core::Combinator::Held:
      break;
  }
  return chp::kForm["held"];
}

Term operation(const std::string& symbols, const Terms& operands) {
  const std::string symbol = symbols.substr(0, symbols.find(' '));
  if (operands.size() == 3) return chain({symbol, symbols.substr(symbol.size() + 1)}, operands);
  if (operands.size() == 1)
    return prefix({symbol, syntax::find_prefix(symbol)->level}, operands[0]);
  const syntax::Operator& used = *syntax::find_infix(symbol);
  const auto groups = used.fixity == syntax::Fixity::Left    ? Operator::Groups::Left
                      : used.fixity == syntax::Fixity::Right ? Operator::Groups::Right
                                                             : Operator::Groups::Neither;
  return infix({symbol, used.level, groups}, operands[0], operands[1]);
}

// A declared type is no `CoInductive` of its own, so its constructors are not patterns.
const core::Codata* viewed_type(const TermPtr& pattern) {
  const core::Global& head = core::as_application(pattern).global();
  const bool is_viewed = head.kind == core::Global::Kind::Constructor && !head.codata->existing &&
                         !head.codata->inductive;
  return is_viewed ? head.codata : nullptr;
}

class Writer {
 public:
  Writer(BoundNames& names, const Override& replace) : names_(names), replace_(replace) {}

  Term write(const TermPtr& term) {
    if (!term) return {};
    if (replace_ && !in_pattern_) {
      if (const std::optional<Term> replaced = replace_(*term)) return replaced->at(term->span);
    }
    return unmarked(*term).at(term->span);
  }

 private:
  Terms write_all(const core::Terms& all, std::size_t from = 0) {
    Terms results;
    for (std::size_t i = from; i < all.size(); ++i) results.push_back(write(all[i]));
    return results;
  }

  Term in_mode(bool in_pattern, const TermPtr& term) {
    const bool outside = std::exchange(in_pattern_, in_pattern);
    Term result = write(term);
    in_pattern_ = outside;
    return result;
  }

  // Its variables stay in scope until the caller leaves.
  Term pattern(const TermPtr& term) { return in_mode(true, term); }

  Term variable(const core::Variable& used) {
    if (const auto given = arguments_.find(used.id); given != arguments_.end())
      return given->second;
    return name(in_pattern_ ? names_.bind(used) : names_.use(used));
  }

  Binder binder_of(const core::Binder& bound) {
    const Term type = write(bound.annotation);
    const bool is_simple = !bound.destructures;
    return {{pattern(bound.pattern)},
            type,
            bound.implicit ? Binder::Mode::Implicit
            : is_simple    ? Binder::Mode::Explicit
                           : Binder::Mode::Pattern};
  }

  Term global(const core::Term& term) {
    const core::Global& used = *term.global;
    if (used.kind == core::Global::Kind::Combinator) return combinator_name(used.combinator);
    for (const LibraryFile& file : kRequiredOnUse) {
      if (used.name.starts_with(std::string(file.path) + "."))
        return file[used.name.substr(file.path.size() + 1)];
    }
    if (used.stands_for) return write(used.stands_for);
    const bool is_view = in_pattern_ && used.kind == core::Global::Kind::Constructor &&
                         !used.codata->existing && !used.codata->inductive;
    if (!in_pattern_) names_.use_global(used.name);
    const Term plain = name(is_view ? used.name + "_view" : used.name);
    return used.is_explicit ? explicitly(plain) : plain;
  }

  // `(a, b, c)` nests to the left.
  Terms components(const core::Term& pair) {
    const core::Term& first = *pair.parts[1];
    const bool nests = first.notation == Notation::Tuple && (in_pattern_ || !replace_);
    const Terms before = nests ? components(first) : Terms{write(pair.parts[1])};
    return terms(before, write(pair.parts[2]));
  }

  Term reduced(TermPtr function, const Terms& arguments) {
    auto next = arguments.begin();
    for (; next != arguments.end() && function->is(Kind::Fun); ++next) {
      arguments_[function->binder.pattern->variable.id] = *next;
      function = TermPtr(function->parts.front());
    }
    return write(function)(Terms(next, arguments.end()));
  }

  Term application(const core::Term& term) {
    if (term.notation == Notation::Tuple) return tuple(components(term));
    if (term.notation == Notation::Operator) {
      return operation(term.parts.front()->global->name, write_all(term.parts, 1));
    }
    const auto& function = term.parts.front()->global;
    if (function && function->stands_for)
      return reduced(function->stands_for, write_all(term.parts, 1));
    const Term head = write(term.parts.front());
    return head(write_all(term.parts, 1));
  }

  Term abstraction(const core::Term& term) {
    const BoundNames::Scope scope(names_);
    const Binder bound = binder_of(term.binder);
    const Term body = write(term.parts.front());
    if (term.is(Kind::Fun)) return fun({bound}, body);
    if (term.notation == Notation::Operator) return implies({bound.type}, body);
    return term.notation == Notation::Exists ? exists({bound}, body) : forall({bound}, body);
  }

  Term binding(const core::Binder& bound, const TermPtr& value, const TermPtr& body,
               bool positional) {
    Term given = write(value);
    const BoundNames::Scope scope(names_);
    Binder names = binder_of(bound);
    if (positional) {
      if (!names.type.empty()) given = ascribed(given, names.type);
      names = binder(bound.pattern->notation == Notation::Tuple ? names.names.front()
                                                                : tuple(names.names));
    }
    return let(names, given, write(body));
  }

  // The type of views has one more param for each type of the group.
  Term view_family(const TermPtr& family, const core::Codata& type) {
    Terms arguments = holes(type.group.size());
    for (std::size_t i = 1; i < family->parts.size(); ++i) {
      arguments.push_back(pattern(family->parts[i]));
    }
    return name(type.name + "_view_type")(arguments).at(family->span);
  }

  Term cases(const core::Term& term) {
    if (term.notation == Notation::If) {
      return if_then_else(write(term.parts[0]), write(term.rows[0].body), write(term.rows[1].body));
    }
    if (term.notation == Notation::Positional) {
      return binding({term.rows[0].patterns[0]}, term.parts[0], term.rows[0].body, true);
    }
    std::vector<Subject> subjects;
    std::vector<const core::Codata*> viewed(term.parts.size());
    for (std::size_t i = 0; i < term.parts.size(); ++i) {
      for (const core::Row& row : term.rows) {
        if (viewed[i] == nullptr) viewed[i] = viewed_type(row.patterns[i]);
      }
      Term view = term.columns.empty() ? Term() : write(term.columns[i].view);
      if (viewed[i] != nullptr && view.empty()) view = name(viewed[i]->name + "_view");
      const Term value = write(term.parts[i]);
      subjects.push_back({view.empty() ? value : view(value).at(term.parts[i]->span)});
    }
    Term returns;
    {
      const BoundNames::Scope scope(names_);
      for (std::size_t i = 0; i < term.columns.size(); ++i) {
        const core::Column& column = term.columns[i];
        subjects[i].as = pattern(column.as);
        const bool is_renamed = column.in && viewed[i] != nullptr && !column.view;
        subjects[i].in = is_renamed ? view_family(column.in, *viewed[i]) : pattern(column.in);
      }
      returns = write(term.returns);
    }
    std::vector<Row> rows;
    for (const core::Row& row : term.rows) {
      const BoundNames::Scope scope(names_);
      Terms patterns = each_of(row.patterns, [&](const TermPtr& each) { return pattern(each); });
      rows.push_back({std::move(patterns), write(row.body)});
    }
    return match(std::move(subjects), std::move(rows), returns);
  }

  Term fixpoint(const core::Term& term) {
    const BoundNames::Scope scope(names_);
    std::vector<Clause> clauses;
    clauses.reserve(term.functions.size());
    for (const core::Function& each : term.functions) {
      clauses.push_back({names_.bind(each.name->variable)});
    }
    for (std::size_t i = 0; i < clauses.size(); ++i) {
      const core::Function& function = term.functions[i];
      const BoundNames::Scope inner(names_);
      for (const core::Binder& each : function.parameters) {
        clauses[i].binders.push_back(binder_of(each));
      }
      if (term.is(Kind::Fix)) {
        clauses[i].decreasing = clauses[i].binders[function.decreasing].names.front();
      }
      clauses[i].type = write(function.result);
      clauses[i].value = write(function.body);
    }
    const std::string chosen = clauses[term.chosen].name;
    return term.is(Kind::Fix) ? fix(clauses, chosen) : cofix(clauses, chosen);
  }

  Term data(const core::Term& term) {
    switch (term.notation) {
      case Notation::Token:
        return token(term.text);
      case Notation::Verbatim:
        return verbatim(*term.verbatim);
      case Notation::Record:
        return bracketed("{| ", ";", " |}", each_of(term.parts, [&](const TermPtr& field) {
                           return assignment(field->text, write(field->parts.front()));
                         }));
      case Notation::Alternatives:
        return bracketed("(", " |", ")", write_all(term.parts));
      default:
        throw std::logic_error("data has no notation");
    }
  }

  Term unmarked(const core::Term& term) {
    switch (term.kind) {
      case Kind::Variable: {
        const Term plain = variable(term.variable);
        return term.notation == Notation::Explicit ? explicitly(plain) : plain;
      }
      case Kind::Global:
        return global(term);
      case Kind::Apply:
        return application(term);
      case Kind::Fun:
      case Kind::Forall:
        return abstraction(term);
      case Kind::Let:
        return binding(term.binder, term.parts[0], term.parts[1],
                       term.notation == Notation::Positional);
      case Kind::Match:
        return cases(term);
      case Kind::List:
        return bracketed("[", ";", "]", write_all(term.parts));
      case Kind::Fix:
      case Kind::Cofix:
        return fixpoint(term);
      case Kind::Annotated: {
        const Term inner = write(term.parts[0]);
        return term.notation == Notation::Scope ? scoped(inner, term.text)
                                                : ascribed(inner, in_mode(false, term.parts[1]));
      }
      case Kind::Alias: {
        const Term inner = write(term.parts[0]);
        return alias(inner, variable(term.variable));
      }
      case Kind::Parameter:
        if (term.notation != Notation::Named) return write(term.parts[0]);
        return tuple({assignment(term.text, write(term.parts[0]))});
      case Kind::Data:
        break;
    }
    return data(term);
  }

  BoundNames& names_;
  const Override& replace_;
  bool in_pattern_ = false;
  std::map<core::Id, Term> arguments_;  // For the variables of what a global stands for.
};

}  // namespace

Term written(const TermPtr& term, const Override& replace) {
  BoundNames names;
  const Term first = Writer(names, replace).write(term);
  return names.rename_capturing() ? Writer(names, replace).write(term) : first;
}

Binders written(const std::vector<core::Binding>& bindings) {
  return each_of(bindings, [](const core::Binding& binding) {
    const Binder typed = binder(name(binding.name()), written(binding.shown()));
    return binding.implicit ? implicit(typed) : typed;
  });
}

}  // namespace cocogen::rocq
