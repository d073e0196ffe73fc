#include "syntax/parser.hpp"

#include <fmt/core.h>

#include <utility>

#include "syntax/cursor.hpp"
#include "syntax/operators.hpp"
#include "syntax/tree.hpp"

namespace cocogen::syntax {
namespace {

constexpr DiagnosticKind kTermTooLarge{"term-too-large", Outcome::BadInput};

// Patterns share the grammar of terms, but have `as` and lack the binding forms.
enum class Mode { Term, Pattern };

struct OpenBinder {
  Binder binder;
  Token first;
};

class Parser {
 public:
  explicit Parser(const Located& source) : in_(source) {}

  TermPtr run() {
    const Token first = in_.peek();
    if (in_.size() > kMaxTokens) too_large();
    const TermPtr whole = term();
    if (in_.peek().kind != TokenKind::End) in_.unexpected("the end of the term");
    if (!within_limits(*whole)) too_large(first);
    return shares_nodes_ ? clone(whole) : whole;
  }

 private:
  [[noreturn]] void too_large() const { too_large(in_.peek()); }
  [[noreturn]] void too_large(const Token& place) const {
    throw SyntaxError{{kTermTooLarge, in_.span(place),
                       fmt::format("this term is deeper than {} levels or larger than {} nodes",
                                   kMaxDepth, kMaxNodes),
                       "split it into several definitions"}};
  }

  // Called by loops that nest their results, so that even a refused tree can be destroyed.
  void limit(std::size_t nested) const {
    if (depth_ + nested > kMaxDepth) too_large();
  }

  TermPtr node(Kind kind, const Token& first, std::vector<TermPtr> children,
               std::string_view text = {}) {
    return make({.kind = kind,
                 .span = in_.span_from(first),
                 .text = std::string(text),
                 .children = std::move(children)});
  }

  TermPtr term(int level = kTopLevel, Mode mode = Mode::Term) {
    limit(1);
    ++depth_;
    const Token first = in_.peek();
    TermPtr left = operand(mode);
    for (std::size_t nested = 1; in_.peek().kind == TokenKind::Symbol; limit(nested++)) {
      const Operator* const infix = find_infix(in_.peek().text);
      if (infix != nullptr && infix->level <= level) {
        left = operation(first, left, *infix, mode);
      } else if (level >= kAscribeLevel && in_.accept(":")) {
        left = node(Kind::Ascribe, first, {left, term()});
      } else {
        break;
      }
    }
    --depth_;
    return left;
  }

  TermPtr operation(const Token& first, const TermPtr& left, const Operator& infix, Mode mode) {
    const auto sees_order = [&] { return in_.sees("<") || in_.sees("<="); };
    const bool may_chain = sees_order();
    in_.take();
    const TermPtr right = term(infix.fixity == Fixity::Right ? infix.level : infix.level - 1, mode);
    if (!may_chain || !sees_order()) {
      return node(Kind::Operator, first, {left, right}, infix.symbol);
    }
    const std::string symbols = fmt::format("{} {}", infix.symbol, in_.take().text);
    return node(Kind::Operator, first, {left, right, term(infix.level - 1, mode)}, symbols);
  }

  TermPtr operand(Mode mode) {
    const Token first = in_.peek();
    if (first.kind == TokenKind::Symbol) {
      if (const Operator* const prefix = find_prefix(first.text)) {
        in_.take();
        return node(Kind::Operator, first, {term(prefix->level, mode)}, prefix->symbol);
      }
    }
    if (mode == Mode::Pattern) return application(mode);
    if (in_.sees("fun")) return abstraction(Kind::Fun, "=>");
    if (first.text == "λ" && starts_binder(1)) return abstraction(Kind::Fun, ",");
    if (in_.sees("forall") || in_.sees("exists")) return abstraction(Kind::Forall, ",");
    if (in_.sees("let")) return let();
    if (in_.accept("if")) {
      const TermPtr condition = term();
      in_.expect("then");
      const TermPtr yes = term();
      in_.expect("else");
      return node(Kind::If, first, {condition, yes, term()});
    }
    return application(mode);
  }

  [[nodiscard]] bool starts_atom() const {
    const TokenKind kind = in_.peek().kind;
    if (kind != TokenKind::Symbol) return kind != TokenKind::End;
    return in_.sees("(") || in_.sees("[") || in_.sees("_") || in_.sees("@") || in_.sees("match") ||
           in_.sees("{|") || in_.sees("{") || sees_sort();
  }

  [[nodiscard]] bool sees_sort() const {
    return in_.sees("Type") || in_.sees("Set") || in_.sees("Prop") || in_.sees("SProp");
  }

  TermPtr application(Mode mode) {
    const Token first = in_.peek();
    const TermPtr head = suffixed(mode);
    std::vector<TermPtr> arguments;
    while (starts_atom()) {
      arguments.push_back(argument(mode));
      limit(arguments.size());
    }
    TermPtr result = make_apply(head, arguments, in_.span_from(first));
    for (std::size_t nested = 1; mode == Mode::Pattern && in_.accept("as"); limit(nested++)) {
      result = node(Kind::Alias, first, {result}, identifier());
    }
    return result;
  }

  TermPtr argument(Mode mode) {
    if (mode == Mode::Pattern || !in_.sees("(") || !in_.sees(":=", 2)) return suffixed(mode);
    const Token opener = in_.take();
    const std::string_view name = identifier();
    in_.take();
    const TermPtr value = term();
    in_.close(opener, ")");
    return node(Kind::Named, opener, {value}, name);
  }

  TermPtr suffixed(Mode mode) {
    const Token first = in_.peek();
    TermPtr result = atom(mode);
    for (std::size_t nested = 1;; limit(nested++)) {
      if (in_.accept("%")) {
        result = node(Kind::Scoped, first, {result}, identifier());
      } else if (mode == Mode::Term && in_.sees(".(")) {
        const Token opener = in_.take();
        const TermPtr projection = term(kApplyLevel);
        in_.close(opener, ")");
        result = make_apply(projection, {result}, in_.span_from(first));
      } else {
        return result;
      }
    }
  }

  TermPtr atom(Mode mode) {
    const Token first = in_.peek();
    if (first.kind == TokenKind::Name || sees_sort()) {
      return node(Kind::Name, first, {}, in_.take().text);
    }
    if (first.kind == TokenKind::Literal) return node(Kind::Literal, first, {}, in_.take().text);
    if (in_.accept("_")) return make_hole(in_.span(first));
    if (in_.accept("@")) {
      const std::string name(qualified_name());
      return make(
          {.kind = Kind::Name, .span = in_.span_from(first), .text = name, .at_sign = true});
    }
    if (in_.sees("(")) return parenthesised(mode);
    if (in_.sees("[")) return list(mode);
    if (in_.sees("{|")) return record(mode);
    if (mode == Mode::Term && in_.sees("{")) return subset();
    if (mode == Mode::Term && in_.sees("match")) return match();
    in_.unexpected(mode == Mode::Term ? "a term" : "a pattern");
  }

  std::string_view qualified_name() {
    if (in_.peek().kind != TokenKind::Name) in_.unexpected("a name");
    return in_.take().text;
  }

  std::string_view identifier() {
    if (in_.peek().text.find('.') != std::string_view::npos) in_.unexpected("a name with no dot");
    return qualified_name();
  }

  TermPtr parenthesised(Mode mode) {
    const Token opener = in_.take();
    std::vector<TermPtr> items{term(kTopLevel, mode)};
    const std::string_view separator = in_.sees("|") ? "|" : ",";
    for (; in_.accept(separator); limit(items.size())) items.push_back(term(kTopLevel, mode));
    in_.close(opener, ")");
    return separator == "|" ? node(Kind::Or, opener, std::move(items)) : tuple(opener, items);
  }

  TermPtr tuple(const Token& opener, const std::vector<TermPtr>& items) {
    TermPtr result = items.front();
    for (std::size_t i = 1; i < items.size(); ++i) {
      result = node(Kind::Tuple, opener, {result, items[i]});
    }
    return result;
  }

  TermPtr list(Mode mode) {
    const Token opener = in_.take();
    std::vector<TermPtr> items;
    if (!in_.sees("]")) {
      items.push_back(term(kTopLevel, mode));
      for (; in_.accept(";"); limit(items.size())) items.push_back(term(kTopLevel, mode));
    }
    in_.close(opener, "]");
    return node(Kind::List, opener, std::move(items));
  }

  TermPtr record(Mode mode) {
    const Token opener = in_.take();
    std::vector<TermPtr> fields;
    while (in_.peek().kind == TokenKind::Name) {
      const Token name = in_.take();
      const auto bound = mode == Mode::Term ? binders() : std::vector<OpenBinder>{};
      in_.expect(":=");
      fields.push_back(
          node(Kind::Named, name, {bind(Kind::Fun, "", bound, term(kTopLevel, mode))}, name.text));
      if (!in_.accept(";")) break;
    }
    in_.close(opener, "|}");
    return node(Kind::Record, opener, std::move(fields));
  }

  // `{x : A | P}` is a notation for `sig (fun x : A => P)`.
  TermPtr subset() {
    const Token opener = in_.take();
    std::vector<OpenBinder> bound{{{variable(), nullptr}, opener}};
    annotate(bound, 0);
    in_.expect("|");
    const TermPtr predicate = bind(Kind::Fun, "", bound, term());
    in_.close(opener, "}");
    return make_apply(make_name("Specif.sig", in_.span(opener)), {predicate},
                      in_.span_from(opener));
  }

  [[nodiscard]] bool sees_variable(std::size_t ahead = 0) const {
    return in_.peek(ahead).kind == TokenKind::Name || in_.sees("_", ahead);
  }

  [[nodiscard]] bool starts_binder(std::size_t ahead = 0) const {
    return sees_variable(ahead) || in_.sees("(", ahead) || in_.sees("{", ahead) ||
           in_.sees("'", ahead);
  }

  TermPtr variable() {
    const Token first = in_.peek();
    if (in_.accept("_")) return make_hole(in_.span(first));
    return make_name(std::string(identifier()), in_.span(first));
  }

  Binder pattern_binder(int level) {
    const TermPtr pattern =
        level == kAtomLevel ? suffixed(Mode::Pattern) : term(level, Mode::Pattern);
    if (pattern->kind == Kind::Ascribe) return {pattern->children[0], pattern->children[1], true};
    return {pattern, nullptr, true};
  }

  // Gives the type after `:`, if there is one, to the binders from `from` on.
  void annotate(std::vector<OpenBinder>& all, std::size_t from) {
    if (!in_.accept(":")) return;
    const TermPtr type = term();
    shares_nodes_ = shares_nodes_ || all.size() > from + 1;
    for (std::size_t i = from; i < all.size(); ++i) {
      if (!all[i].binder.type) all[i].binder.type = type;
    }
  }

  std::vector<OpenBinder> binders() {
    std::vector<OpenBinder> all;
    for (; starts_binder(); limit(all.size())) {
      const Token first = in_.peek();
      if (sees_variable()) {
        all.push_back({{variable(), nullptr}, first});
      } else if (in_.accept("'")) {
        all.push_back({pattern_binder(kAtomLevel), first});
      } else {
        const bool implicit = in_.take().text == "{";
        const std::size_t from = all.size();
        while (all.size() == from || sees_variable()) {
          all.push_back({{variable(), nullptr, false, implicit}, first});
        }
        annotate(all, from);
        in_.close(first, implicit ? "}" : ")");
      }
    }
    return all;
  }

  TermPtr bind(Kind kind, std::string_view text, const std::vector<OpenBinder>& all, TermPtr body) {
    for (std::size_t i = all.size(); i-- > 0;) {
      body = make({.kind = kind,
                   .span = in_.span_from(all[i].first),
                   .text = std::string(text),
                   .children = {body},
                   .binders = {all[i].binder}});
    }
    return body;
  }

  TermPtr abstraction(Kind kind, std::string_view separator) {
    const Token keyword = in_.take();
    std::vector<OpenBinder> all = binders();
    if (all.empty()) in_.unexpected("a variable");
    all.front().first = keyword;
    annotate(all, 0);
    in_.expect(separator);
    return bind(kind, kind == Kind::Forall ? keyword.text : "", all, term());
  }

  Binder let_binder() {
    if (in_.accept("'")) return pattern_binder(kArrowLevel);
    if (!in_.sees("(")) return {variable(), nullptr};
    const Token opener = in_.take();
    std::vector<TermPtr> names{variable()};
    for (; in_.accept(","); limit(names.size())) names.push_back(variable());
    in_.close(opener, ")");
    return {tuple(opener, names), nullptr, true, false, true};
  }

  TermPtr let() {
    const Token keyword = in_.take();
    Binder binder = let_binder();
    const std::vector<OpenBinder> bound =
        binder.destructures ? std::vector<OpenBinder>{} : binders();
    const TermPtr type = in_.accept(":") ? term() : nullptr;
    in_.expect(":=");
    const Token first = in_.peek();
    TermPtr value = term();
    if (type && bound.empty()) binder.type = type;
    if (type && !bound.empty()) value = node(Kind::Ascribe, first, {value, type});
    value = bind(Kind::Fun, "", bound, value);
    in_.expect("in");
    const TermPtr body = term();
    return make({.kind = Kind::Let,
                 .span = in_.span_from(keyword),
                 .children = {value, body},
                 .binders = {binder}});
  }

  TermPtr match() {
    const Token keyword = in_.take();
    Term result{.kind = Kind::Match};
    while (result.children.empty() || in_.accept(",")) {
      result.children.push_back(term(kAscribeLevel));
      result.annotations.as.push_back(in_.accept("as") ? variable() : nullptr);
      result.annotations.in.push_back(in_.accept("in") ? term(kArrowLevel, Mode::Pattern)
                                                       : nullptr);
    }
    if (in_.accept("return")) result.annotations.returns = term(kAscribeLevel);
    in_.expect("with");
    if (!in_.sees("end")) {
      in_.accept("|");
      clause(result);
      while (in_.accept("|")) clause(result);
    }
    in_.close(keyword, "end");
    result.span = in_.span_from(keyword);
    return make(std::move(result));
  }

  void clause(Term& match) {
    const Token first = in_.peek();
    std::vector<std::vector<TermPtr>> alternatives;
    while (alternatives.empty() || in_.accept("|")) {
      std::vector<TermPtr>& patterns = alternatives.emplace_back();
      while (patterns.size() < match.children.size()) {
        if (!patterns.empty() && !in_.accept(",")) in_.unexpected("a pattern for each scrutinee");
        patterns.push_back(term(kArrowLevel, Mode::Pattern));
      }
    }
    if (alternatives.size() > 1 && match.children.size() == 1) {
      std::vector<TermPtr> choices;
      choices.reserve(alternatives.size());
      for (const auto& patterns : alternatives) choices.push_back(patterns.front());
      alternatives = {{node(Kind::Or, first, std::move(choices))}};
    }
    in_.expect("=>");
    const TermPtr body = term();
    shares_nodes_ = shares_nodes_ || alternatives.size() > 1;
    for (auto& patterns : alternatives) match.rows.push_back({std::move(patterns), body});
  }

  Cursor in_;
  std::size_t depth_ = 0;
  bool shares_nodes_ = false;
};

}  // namespace

TermPtr parse_term(const Located& source, Diagnostics& diagnostics) {
  try {
    return Parser(source).run();
  } catch (const SyntaxError& error) {
    diagnostics.report(error.diagnostic);
    return nullptr;
  }
}

}  // namespace cocogen::syntax
