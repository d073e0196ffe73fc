#include "asking/reader.hpp"

#include <algorithm>

#include "asking/printed_tokens.hpp"
#include "text/reversed.hpp"

namespace cocogen::asking {
namespace {

using Kind = Binding::Kind;

class Reader {
 public:
  Reader(std::string_view text, Names& names) : tokens_(text), names_(names) {}

  TermPtr whole() {
    TermPtr read = term();
    if (!tokens_.peek().empty()) tokens_.fail();
    return read;
  }

 private:
  TermPtr term() {
    const std::size_t outside = scope_.size();
    TermPtr read = uncast();
    scope_.resize(outside);
    if (tokens_.accept(":") || tokens_.accept("<:") || tokens_.accept("<<:")) term();
    return read;
  }

  TermPtr uncast() {
    if (tokens_.accept("fun")) return quantified(Kind::Fun, "=>");
    if (tokens_.accept("forall")) return quantified(Kind::Forall, ",");
    if (tokens_.accept("let")) return let();
    if (tokens_.sees("fix") || tokens_.sees("cofix")) return recursion();
    const TermPtr head = atom();
    std::vector<TermPtr> arguments;
    while (tokens_.sees_name() || tokens_.sees_literal() || tokens_.sees("_") ||
           tokens_.sees("(") || tokens_.sees("@") || tokens_.sees("match")) {
      arguments.push_back(atom());
    }
    if (arguments.size() == 1 && is_standard(as_global(head), "Datatypes.S")) {
      if (const auto* const less = as<Number>(arguments[0])) return make(Number{less->value + 1});
    }
    return apply_to(head, arguments);
  }

  TermPtr atom() {
    TermPtr read = unprojected();
    while (tokens_.accept(".(")) {
      read = apply_to(term(), {read});
      tokens_.expect(")");
    }
    return read;
  }

  TermPtr unprojected() {
    if (tokens_.accept("match")) return match();
    if (tokens_.accept("(")) {
      TermPtr inner = term();
      tokens_.expect(")");
      return as<Atom>(inner) != nullptr ? scoped("(" + as<Atom>(inner)->text + ")", inner) : inner;
    }
    tokens_.accept("@");
    const bool is_name = tokens_.sees_name() && !tokens_.sees("_");
    if (!is_name && !tokens_.sees_literal() && !tokens_.sees("_")) tokens_.fail();
    const std::string text = tokens_.take();
    const TermPtr plain = make(Atom{text});
    if (!is_name || is_sort(plain) || tokens_.sees("%")) return scoped(text, plain);
    for (const VariablePtr& variable : Reversed(scope_)) {
      if (variable->name == text) return make(variable);
    }
    const Global* const found = global(text);
    return is_standard(found, "Datatypes.O") ? make(Number{0}) : make(found);
  }

  // A primitive value keeps its scope, as in `0x3%uint63`.
  TermPtr scoped(const std::string& text, const TermPtr& otherwise) {
    return tokens_.accept("%") ? make(Atom{text + "%" + tokens_.take()}) : otherwise;
  }

  const Global* global(const std::string& name) {
    const Global* const found = names_.find(name);
    if (found == nullptr) throw Unreadable(name);
    return found;
  }

  VariablePtr variable() {
    if (!tokens_.sees_name() && !tokens_.sees("_")) tokens_.fail();
    return std::make_shared<Variable>(Variable{tokens_.take()});
  }

  // `x y : T`, or `x : T := v`. They enter the scope.
  void binder_group(Variable::Passed passed, Variables& bound) {
    Variables group;
    while (!tokens_.sees(":") && !tokens_.sees(":=")) group.push_back(variable());
    const TermPtr type = tokens_.accept(":") ? term() : nullptr;
    const TermPtr value = tokens_.accept(":=") ? term() : nullptr;
    for (const VariablePtr& member : group) {
      *member = {member->name, type, value, passed};
      scope_.push_back(member);
      bound.push_back(member);
    }
  }

  // Stops after `{struct x}`, and gives that name in `decreasing`.
  Variables bracketed_binders(std::string* decreasing = nullptr) {
    Variables bound;
    for (;;) {
      if (tokens_.accept("(")) {
        binder_group(Variable::Passed::Explicitly, bound);
        tokens_.expect(")");
      } else if (tokens_.accept("[")) {
        binder_group(Variable::Passed::ImplicitlyIfFollowed, bound);
        tokens_.expect("]");
      } else if (tokens_.accept("{")) {
        if (decreasing != nullptr && tokens_.accept("struct")) {
          *decreasing = tokens_.take();
        } else {
          binder_group(Variable::Passed::Implicitly, bound);
        }
        tokens_.expect("}");
      } else {
        return bound;
      }
    }
  }

  TermPtr quantified(Kind kind, std::string_view separator) {
    Variables bound = bracketed_binders();
    if (bound.empty()) binder_group(Variable::Passed::Explicitly, bound);
    tokens_.expect(separator);
    return bind_all(kind, bound, term());
  }

  TermPtr let() {
    const std::size_t outside = scope_.size();
    VariablePtr bound;
    if (tokens_.sees("fix") || tokens_.sees("cofix")) {
      const TermPtr value = recursion();
      bound = std::make_shared<Variable>(*as<Recursion>(value)->functions.front().self);
      bound->value = value;
    } else {
      bound = variable();
      const Variables args = bracketed_binders();
      if (tokens_.accept(":")) bound->type = bind_all(Kind::Forall, args, term());
      tokens_.expect(":=");
      bound->value = bind_all(Kind::Fun, args, term());
    }
    tokens_.expect("in");
    scope_.resize(outside);
    scope_.push_back(bound);
    return make(Binding{Kind::Let, bound, term()});
  }

  // The names of a block's functions, which every body sees.
  [[nodiscard]] Variables names_of_block() const {
    PrintedTokens ahead = tokens_;
    Variables functions{std::make_shared<Variable>(Variable{ahead.take()})};
    for (std::size_t lets = 0, matches = 0; !ahead.peek().empty();) {
      if (ahead.sees("(") || ahead.sees("{") || ahead.sees("[") || ahead.sees(".(")) {
        ahead.skip_brackets();
        continue;
      }
      const std::string token = ahead.take();
      if (token == "match") ++matches;
      if (token == "end" && matches-- == 0) break;
      if (matches > 0) continue;
      if (token == "let") ++lets;
      if (token == ")" || token == "|" || token == "for" || (token == "in" && lets-- == 0)) break;
      if (token != "with") continue;
      if (!ahead.sees_name()) break;
      functions.push_back(std::make_shared<Variable>(Variable{ahead.take()}));
    }
    return functions;
  }

  Recursion::Function function(const VariablePtr& self, const Variables& block) {
    const std::size_t outside = scope_.size();
    tokens_.expect(self->name);
    std::string decreasing;
    Recursion::Function read{self, bracketed_binders(&decreasing), nullptr, nullptr};
    tokens_.expect(":");
    read.result = term();
    self->type = bind_all(Kind::Forall, read.args, read.result);
    tokens_.expect(":=");
    scope_.insert(scope_.begin() + static_cast<std::ptrdiff_t>(outside), block.begin(),
                  block.end());
    read.body = term();
    scope_.resize(outside);
    for (std::size_t i = 0; i < read.args.size(); ++i) {
      if (read.args[i]->name == decreasing) read.decreasing = i;
    }
    return read;
  }

  TermPtr recursion() {
    Recursion read;
    read.corecursive = tokens_.take() == "cofix";
    const Variables block = names_of_block();
    for (const VariablePtr& self : block) {
      if (!read.functions.empty()) tokens_.expect("with");
      read.functions.push_back(function(self, block));
    }
    if (block.size() > 1) {
      tokens_.expect("for");
      const std::string chosen = tokens_.take();
      while (read.chosen + 1 < block.size() && block[read.chosen]->name != chosen) ++read.chosen;
    }
    return make(std::move(read));
  }

  // A global and the variables after it.
  std::pair<const Global*, Variables> pattern() {
    const bool enclosed = tokens_.accept("(");
    tokens_.accept("@");
    const Global* const head = global(tokens_.take());
    Variables variables;
    while (tokens_.sees_name() || tokens_.sees("_")) variables.push_back(variable());
    if (enclosed) tokens_.expect(")");
    return {head, variables};
  }

  // Params may or may not be printed, and come first.
  void keep_last(std::size_t count, Variables& variables) {
    if (variables.size() < count) tokens_.fail();
    variables.erase(variables.begin(), variables.end() - static_cast<std::ptrdiff_t>(count));
    scope_.insert(scope_.end(), variables.begin(), variables.end());
  }

  TermPtr match() {
    const std::size_t outside = scope_.size();
    Match read;
    // With no `as`, the `return` clause binds again the name of a variable that is matched.
    std::string own_name(tokens_.peek());
    read.subject = term();
    const Global* const global = as_global(read.subject);
    if (as_variable(read.subject) == nullptr &&
        (global == nullptr || global->kind != Global::Kind::SectionVariable)) {
      own_name = "_";
    }
    read.as = tokens_.accept("as") ? variable() : std::make_shared<Variable>(Variable{own_name});
    if (tokens_.accept("in")) {
      std::tie(read.family, read.indices) = pattern();
      keep_last(names_.field_count(*read.family), read.indices);
    }
    scope_.push_back(read.as);
    if (tokens_.accept("return")) read.returns = term();
    scope_.resize(outside);
    tokens_.expect("with");
    while (tokens_.accept("|")) {
      Match::Row& row = read.rows.emplace_back();
      std::tie(row.constructor, row.fields) = pattern();
      keep_last(names_.field_count(*row.constructor), row.fields);
      tokens_.expect("=>");
      row.body = term();
      scope_.resize(outside);
    }
    tokens_.expect("end");
    return make(std::move(read));
  }

  PrintedTokens tokens_;
  Names& names_;
  Variables scope_;
};

// Takes `(x y : T) (z : U)`, and counts the variables.
std::size_t count_params(PrintedTokens& tokens) {
  std::size_t count = 0;
  while (tokens.sees("(") || tokens.sees("{") || tokens.sees("[")) {
    PrintedTokens inside = tokens;
    inside.take();
    for (; !inside.sees(":") && !inside.sees(":="); inside.take()) ++count;
    tokens.skip_brackets();
  }
  return count;
}

// Takes tokens up to one of `ends` that is outside all brackets, matches and lets.
void skip_until(PrintedTokens& tokens, const std::vector<std::string_view>& ends) {
  while (!tokens.peek().empty() && std::ranges::count(ends, tokens.peek()) == 0) {
    if (tokens.sees("(") || tokens.sees("{") || tokens.sees(".(")) {
      tokens.skip_brackets();
      continue;
    }
    const std::string token = tokens.take();
    if (token != "match" && token != "let") continue;
    skip_until(tokens, {token == "match" ? "end" : "in"});
    tokens.take();
  }
}

}  // namespace

TermPtr read_term(std::string_view text, Names& names) {
  return Reader(text, names).whole();
}

PrintedBlock read_block(std::string_view text) {
  static const std::vector<std::string_view> kCommands{"CoInductive", "Inductive", "Variant",
                                                       "Record",      "Class",     "Structure"};
  PrintedTokens tokens(text);
  skip_until(tokens, kCommands);
  PrintedBlock block;
  block.coinductive = tokens.take() == "CoInductive";
  do {
    PrintedBlock::Member& member = block.members.emplace_back();
    member.name = tokens.take();
    block.param_count = count_params(tokens);
    skip_until(tokens, {":="});
    tokens.expect(":=");
    tokens.accept("|");
    while (tokens.sees_name()) {
      member.constructors.push_back(tokens.take());
      skip_until(tokens, {"|", "with", "."});
      tokens.accept("|");
    }
  } while (tokens.accept("with"));
  return block;
}

std::vector<std::string> read_argument_names(std::string_view about) {
  const std::size_t line = about.find("\nArguments");
  if (line == std::string_view::npos) return {};
  // The sentence goes on over indented lines.
  std::size_t end = line;
  do {
    end = about.find('\n', end + 1);
  } while (end != std::string_view::npos && about.substr(end + 1).starts_with(' '));
  PrintedTokens tokens(about.substr(line, end - line));
  tokens.take();
  tokens.take();
  std::vector<std::string> names;
  while (!tokens.peek().empty() && !tokens.sees(":") && !tokens.sees(",") &&
         !tokens.sees("where")) {
    const bool is_name = tokens.sees_name() || tokens.sees("_");
    const std::string token = tokens.take();
    if (token == "%") tokens.take();
    if (is_name) names.push_back(token);
  }
  return names;
}

}  // namespace cocogen::asking
