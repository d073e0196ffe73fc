#include "syntax/printer.hpp"

#include <vector>

#include "syntax/operators.hpp"
#include "syntax/tree.hpp"

namespace cocogen::syntax {
namespace {

const Operator* operator_of(const Term& term) {
  if (term.children.size() == 1) return find_prefix(term.text);
  return find_infix(term.text.substr(0, term.text.find(' ')));
}

int level_of(const Term& term) {
  switch (term.kind) {
    case Kind::Name:
      return term.at_sign ? kApplyLevel : kAtomLevel;
    case Kind::Apply:
      return kApplyLevel;
    case Kind::Operator:
      return operator_of(term)->level;
    case Kind::Fun:
    case Kind::Forall:
    case Kind::Let:
    case Kind::If:
      return kTopLevel;
    case Kind::Match:
      // Rocq takes a bare `match` as an argument, but it is easier to read in parentheses.
      return term.positional ? kTopLevel : kApplyLevel;
    default:
      return kAtomLevel;
  }
}

class Printer {
 public:
  Printer(const PrintHooks& hooks, bool in_pattern) : hooks_(hooks), in_pattern_(in_pattern) {}

  [[nodiscard]] Code at(int level, const TermPtr& term) const {
    if (!in_pattern_ && hooks_.replace && term->kind != Kind::Named) {
      if (const std::optional<Code> replaced = hooks_.replace(*term)) {
        return replaced->at(term->span);
      }
    }
    const Code text = bare(*term).at(term->span);
    return level_of(*term) > level ? parens(text) : text;
  }

 private:
  [[nodiscard]] Code top(const TermPtr& term) const { return at(kTopLevel, term); }
  [[nodiscard]] Code pattern(int level, const TermPtr& term) const {
    return Printer(hooks_, true).at(level, term);
  }

  [[nodiscard]] Code separated(const std::vector<TermPtr>& items, const char* separator) const {
    std::vector<Code> parts;
    parts.reserve(items.size());
    for (const TermPtr& item : items) parts.push_back(at(kArrowLevel, item));
    return join(parts, separator);
  }

  [[nodiscard]] Code bare(const Term& term) const {
    const std::vector<TermPtr>& children = term.children;
    switch (term.kind) {
      case Kind::Name:
        return (term.at_sign ? "@" : "") +
               (in_pattern_ && hooks_.pattern_name ? hooks_.pattern_name(term) : term.text);
      case Kind::Hole:
        return "_";
      case Kind::Literal:
        return Code::verbatim({term.text, {}, {}});
      case Kind::Apply:
        return application(term);
      case Kind::Named:
        return parens(field(term));
      case Kind::Operator:
        return operation(term);
      case Kind::Tuple:
        return tuple(term);
      case Kind::List:
        return {"[", separated(children, "; "), "]"};
      case Kind::Fun:
        return {"fun ", binder(term.binders[0]), " => ", top(children[0])};
      case Kind::Forall:
        return {term.text, " ", binder(term.binders[0]), ", ", top(children[0])};
      case Kind::Let:
        return let(term.binders[0], children[0], children[1]);
      case Kind::If:
        return {"if ", top(children[0]), " then ", top(children[1]), " else ", top(children[2])};
      case Kind::Match:
        return match(term);
      case Kind::Ascribe:
        return parens(
            {at(kArrowLevel, children[0]), " : ", Printer(hooks_, false).top(children[1])});
      case Kind::Scoped:
        return scoped(term);
      case Kind::Alias:
        return parens({at(kApplyLevel, children[0]), " as ", term.text});
      case Kind::Or:
        return parens(separated(children, " | "));
      case Kind::Record:
        return record(term);
    }
    return {};
  }

  [[nodiscard]] Code application(const Term& term) const {
    std::vector<Code> parts;
    for (const TermPtr& child : term.children) {
      parts.push_back(at(parts.empty() && child->at_sign ? kApplyLevel : kAtomLevel, child));
    }
    return words(parts);
  }

  [[nodiscard]] Code operation(const Term& term) const {
    const Operator& used = *operator_of(term);
    const auto side = [&](std::size_t index, Fixity associates) {
      return at(used.fixity == associates ? used.level : used.level - 1, term.children[index]);
    };
    if (used.fixity == Fixity::Prefix) return {term.text, " ", side(0, Fixity::Prefix)};
    std::vector<Code> parts{side(0, Fixity::Left), std::string(used.symbol),
                            side(1, Fixity::Right)};
    if (term.children.size() == 3) {
      parts.emplace_back(term.text.substr(used.symbol.size() + 1));
      parts.push_back(side(2, Fixity::Right));
    }
    return words(parts);
  }

  // The inner pair of `(a, b, c)` keeps its parentheses if the hook may replace it.
  [[nodiscard]] Code tuple(const Term& term) const {
    if (hooks_.replace && !in_pattern_) return parens(separated(term.children, ", "));
    std::vector<TermPtr> items = components_of(term.children[0]);
    items.push_back(term.children[1]);
    return parens(separated(items, ", "));
  }

  [[nodiscard]] Code scoped(const Term& term) const {
    const TermPtr& inner = term.children[0];
    const Code text = at(kAtomLevel, inner);
    return {inner->kind == Kind::Scoped ? parens(text) : text, "%", term.text};
  }

  [[nodiscard]] Code field(const Term& named) const {
    return {named.text, " := ", top(named.children[0])};
  }

  [[nodiscard]] Code record(const Term& term) const {
    std::vector<Code> fields;
    fields.reserve(term.children.size());
    for (const TermPtr& named : term.children) fields.push_back(field(*named));
    return words({"{|", join(fields, "; "), "|}"});
  }

  [[nodiscard]] Code binder(const Binder& bound) const {
    const Code name = pattern(kAtomLevel, bound.pattern);
    const Code typed = bound.type ? Code{name, " : ", top(bound.type)} : name;
    if (bound.implicit) return {"{", typed, "}"};
    return {bound.destructures ? "'" : "", bound.type ? parens(typed) : name};
  }

  [[nodiscard]] Code let(const Binder& bound, const TermPtr& value, const TermPtr& body) const {
    Code left = pattern(kAtomLevel, bound.pattern);
    Code right = top(value);
    if (bound.positional) {
      if (bound.pattern->kind != Kind::Tuple) left = parens(left);
      if (bound.type) right = parens({at(kArrowLevel, value), " : ", top(bound.type)});
    } else if (bound.destructures) {
      left = binder(bound);
    } else if (bound.type) {
      left = {left, " : ", top(bound.type)};
    }
    return {"let ", left, " := ", right, " in\n", top(body)};
  }

  [[nodiscard]] Code scrutinee(const Term& term, std::size_t column) const {
    const std::string view = hooks_.view ? hooks_.view(term, column) : "";
    const TermPtr& value = term.children[column];
    std::vector<Code> parts{view, at(view.empty() ? kArrowLevel : kAtomLevel, value)};
    const Annotations& notes = term.annotations;
    if (column < notes.as.size() && notes.as[column]) {
      parts.push_back({"as ", pattern(kAtomLevel, notes.as[column])});
    }
    if (column < notes.in.size() && notes.in[column]) {
      const TermPtr family = view.empty() ? notes.in[column] : hooks_.view_family(term, column);
      parts.push_back({"in ", pattern(kArrowLevel, family)});
    }
    return words(parts).at(value->span);
  }

  [[nodiscard]] Code match(const Term& term) const {
    if (term.positional) {
      const Row& row = term.rows[0];
      return let({row.patterns[0], nullptr, true, false, true}, term.children[0], row.body);
    }
    std::vector<Code> scrutinees;
    scrutinees.reserve(term.children.size());
    for (std::size_t i = 0; i < term.children.size(); ++i) scrutinees.push_back(scrutinee(term, i));
    const TermPtr& returns = term.annotations.returns;
    const Code motive = returns ? Code{"return ", at(kArrowLevel, returns)} : Code();
    std::vector<Code> parts{words({"match", join(scrutinees, ", "), motive, "with"})};
    for (const Row& row : term.rows) {
      const Code patterns = Printer(hooks_, true).separated(row.patterns, ", ");
      parts.push_back({"| ", patterns, " => ", top(row.body).indented()});
    }
    parts.emplace_back("end");
    return lines(parts);
  }

  const PrintHooks& hooks_;
  bool in_pattern_;
};

}  // namespace

Code print_term(const TermPtr& term, const PrintHooks& hooks) {
  return Printer(hooks, false).at(kTopLevel, term);
}

Code print_argument(const TermPtr& term, const PrintHooks& hooks) {
  return Printer(hooks, false).at(kAtomLevel, term);
}

Code print_pattern_argument(const TermPtr& pattern, const PrintHooks& hooks) {
  return Printer(hooks, true).at(kAtomLevel, pattern);
}

}  // namespace cocogen::syntax
